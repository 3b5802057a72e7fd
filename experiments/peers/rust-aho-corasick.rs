//! The aho-corasick crate's overlapping search, for 0.7 and 1.x. rust-aho-corasick.c makes an engine of it.
use aho_corasick::{AhoCorasickBuilder, Match};
use release::*;

/// matchbench.h's `mb_string`.
#[repr(C)]
pub struct Bytes(*const u8, usize);

#[cfg(before_1_0)]
mod release {
    use super::*;

    /// States have 32 bits, as they do from 1.0 on. That halves the tables of this release's default.
    pub type Automaton = aho_corasick::AhoCorasick<u32>;

    pub fn build(patterns: &[&[u8]], is_dfa: bool) -> Option<Automaton> {
        let mut builder = AhoCorasickBuilder::new();
        builder.auto_configure(patterns);
        if is_dfa {
            builder.dfa(true);
        }
        builder.build_with_size(patterns).ok()
    }

    pub fn bytes_of(automaton: &Automaton) -> usize {
        automaton.heap_bytes()
    }

    pub fn index_of(found: &Match) -> usize {
        found.pattern()
    }
}

#[cfg(not(before_1_0))]
mod release {
    use super::*;

    pub type Automaton = aho_corasick::AhoCorasick;

    pub fn build(patterns: &[&[u8]], is_dfa: bool) -> Option<Automaton> {
        let kind = is_dfa.then_some(aho_corasick::AhoCorasickKind::DFA);
        AhoCorasickBuilder::new().kind(kind).build(patterns).ok()
    }

    pub fn bytes_of(automaton: &Automaton) -> usize {
        automaton.memory_usage()
    }

    pub fn index_of(found: &Match) -> usize {
        found.pattern().as_usize()
    }
}

#[no_mangle]
pub unsafe extern "C" fn automaton_build(patterns: *const Bytes, count: usize, is_dfa: i32) -> Option<Box<Automaton>> {
    let patterns = std::slice::from_raw_parts(patterns, count).iter();
    let slices: Vec<&[u8]> = patterns.map(|each| std::slice::from_raw_parts(each.0, each.1)).collect();
    build(&slices, is_dfa != 0).map(Box::new)
}

#[no_mangle]
pub extern "C" fn automaton_bytes(automaton: &Automaton) -> usize {
    bytes_of(automaton)
}

#[no_mangle]
pub unsafe extern "C" fn automaton_scan(automaton: &Automaton, text: Bytes, report: extern "C" fn(usize, usize)) {
    for found in automaton.find_overlapping_iter(std::slice::from_raw_parts(text.0, text.1)) {
        report(found.start(), index_of(&found));
    }
}

#[no_mangle]
pub extern "C" fn automaton_release(_automaton: Box<Automaton>) {}

#[no_mangle]
pub extern "C" fn automaton_version() -> *const u8 {
    concat!(env!("CRATE_VERSION"), "\0").as_ptr()
}
