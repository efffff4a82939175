#!/usr/bin/env python3
"""Checks that asn1tools compiles our exports and agrees with our OER, DER and JER. Needs `pip install asn1tools`."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

import asn1tools


def elements(contents):
    """The encodings that stand one after another in `contents`, each as its identifier and contents octets."""
    while contents:
        count = contents[1] & 0x7F if contents[1] & 0x80 else 0
        end = 2 + count + (int.from_bytes(contents[2 : 2 + count], "big") if count else contents[1])
        yield contents[0], contents[2 + count : end]
        contents = contents[end:]


def with_sorted_set(der):
    """asn1tools leaves the components of a tagged SET in textual order, against X.690 10.3."""
    [(identifier, contents)] = elements(der)
    return identifier, sorted(elements(contents), key=lambda element: element[0] & 0xDF)


def check(folder, module, root):
    codecs = {rules: asn1tools.compile_files(str(folder / f"{module}.asn"), rules) for rules in ["oer", "der", "jer"]}
    text = {rules: (folder / f"{module}.{rules.upper()}").read_text() for rules in codecs}
    value = codecs["jer"].decode(root, text["jer"].encode(), check_constraints=True)
    assert json.loads(codecs["jer"].encode(root, value)) == json.loads(text["jer"]), f"{module}: JER differs"
    for rules in ["oer", "der"]:
        ours, theirs = bytes.fromhex(text[rules]), codecs[rules].encode(root, value)
        assert codecs[rules].decode(root, ours) == value, f"{module}: {rules} decodes to another value"
        if ours != theirs:
            is_set = (rules, root) == ("der", "PersonnelRecord")
            assert is_set and with_sorted_set(ours) == with_sorted_set(theirs), f"{module}: {rules} differs"
            print(f"{module}: asn1tools does not sort the DER SET; its components are the same")
    print(f"{module}: asn1tools agrees in OER, DER and JER")


with tempfile.TemporaryDirectory() as exports:
    command = ["cargo", "test", "--quiet", "-p", "asn1-zero", "--test", "notation", "write_exports", "--", "--ignored"]
    subprocess.run(command, check=True, cwd=Path(__file__).parent, env={**os.environ, "EXPORTS": exports})
    check(Path(exports), "Personnel", "PersonnelRecord")
    check(Path(exports), "Telemetry", "Batch")
