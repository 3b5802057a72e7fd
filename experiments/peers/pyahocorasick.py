"""A program that speaks the protocol for pyahocorasick. It counts, since a checksum in Python would swamp its time."""

import json
import sys
from collections import Counter
from operator import itemgetter
from time import perf_counter_ns

import ahocorasick

text, slots = None, {}


def native(data):
    """The module is built either for strings, in which each byte becomes a character, or for bytes."""
    return data.decode("latin-1") if ahocorasick.unicode else data


def describe():
    from importlib import metadata

    reply = {"unit": "byte", "takes": "set", "reports": "count"}
    try:
        return {**reply, "version": metadata.version("pyahocorasick")}
    except metadata.PackageNotFoundError:
        return reply


def load(length):
    global text
    text = native(sys.stdin.buffer.read(int(length)))
    return {}


def build(slot, *words):
    copies = Counter(native(bytes.fromhex(word)) for word in words)
    begun = perf_counter_ns()
    automaton = ahocorasick.Automaton(ahocorasick.STORE_INTS)
    for pattern, count in copies.items():
        automaton.add_word(pattern, count)
    automaton.make_automaton()
    ns = perf_counter_ns() - begun
    slots[slot] = automaton
    return {"ns": ns, "tableBytes": automaton.get_stats()["total_size"]}


def scan(passes, *chosen):
    automata = [slots[slot] for slot in chosen] * int(passes)
    begun = perf_counter_ns()
    count = sum(sum(map(itemgetter(1), automaton.iter(text))) for automaton in automata)
    return {"ns": perf_counter_ns() - begun, "count": count}


ANSWERS = {"describe": describe, "text": load, "build": build, "scan": scan}

for line in sys.stdin.buffer:
    request, *words = line.decode().split()
    print(json.dumps(ANSWERS[request](*words)), flush=True)
