//! The memchr crate's `memmem::Finder`, called again one byte past each match. memchr.c makes an engine of it.
use memchr::memmem::Finder;

/// matchbench.h's `mb_string`.
#[repr(C)]
pub struct Bytes(*const u8, usize);

#[no_mangle]
pub unsafe extern "C" fn finder_build(pattern: &Bytes, _count: usize) -> Box<Finder<'static>> {
    Box::new(Finder::new(std::slice::from_raw_parts(pattern.0, pattern.1)))
}

#[no_mangle]
pub unsafe extern "C" fn finder_scan(finder: &Finder, text: Bytes, report: extern "C" fn(usize, usize)) {
    let text = std::slice::from_raw_parts(text.0, text.1);
    let mut from = 0;
    while let Some(at) = finder.find(&text[from..]) {
        report(from + at, 0);
        from += at + 1;
    }
}

#[no_mangle]
pub extern "C" fn finder_release(_finder: Box<Finder>) {}

#[no_mangle]
pub extern "C" fn finder_version() -> *const u8 {
    concat!(env!("CRATE_VERSION"), "\0").as_ptr()
}
