"""Specs past each limit: a function that gives their files, and words of the refusal."""

from zaceplenie.readers import limits

GEAR = "version: 1\nkind: gear\nmodule: 2\n"
STUDY = "version: 1\nkind: study\nvary: {shift: [0]}\ncollect: [shift]\n"
PROFILE = "version: 1\nkind: profile\nsegments:\n"


def _one(make):
    return lambda: {"spec.yaml": make()}


def _aliases():
    levels = "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(30))
    return f"{GEAR}a0: &a0 [1]\n{levels}"


def _chain():
    return {f"{n or 'spec'}.yaml": f"{STUDY}spec: {n + 1}.yaml\n" for n in range(limits.FILES + 10)}


OVERSIZED = {
    "file size": (_one(lambda: GEAR + "#" * limits.SPEC_BYTES), "larger than the limit"),
    "nesting": (_one(lambda: GEAR + "teeth: " + "[" * 400_000), "levels deep"),
    "aliases": (_one(_aliases), "aliases"),
    "values": (_one(lambda: GEAR + "teeth: [" + "1, " * (limits.VALUES + 1) + "]"), "values"),
    "files": (_chain, "levels deep|files"),
    "expression length": (_one(lambda: GEAR + "teeth: " + "1+" * 400_000 + "1"), "characters"),
    "brackets": (_one(lambda: GEAR + "teeth: " + "(" * 900 + "1" + ")" * 900), "operations deep"),
    "terms": (_one(lambda: GEAR + "teeth: " + "1+" * 900 + "1"), "operations deep"),
    "power": (_one(lambda: GEAR + "teeth: 9^9^9"), "overflows"),
    "teeth": (_one(lambda: GEAR + f"teeth: {limits.TEETH + 1}"), f"at most {limits.TEETH}"),
    "segments": (_one(lambda: PROFILE + "- {type: line, length: 1}\n" * (limits.SEGMENTS + 1)), "at most"),
    "parameters": (_one(lambda: GEAR + "parameters:\n" + "".join(f" p{n}: 1\n" for n in range(2000))), "parameters"),
    "conditions": (_one(lambda: GEAR + "teeth: 9\nrequire:\n" + "- shift > 0\n" * 2000), "at most"),
    "repeated keys": (_one(lambda: GEAR + "teeth: 9\n" * 1000), "too many faults"),
    "faulty parameters": (
        _one(lambda: GEAR + "parameters:\n" + "".join(f" p{n}: 1/0\n" for n in range(limits.PARAMETERS))),
        "too many faults",
    ),
    "faults to the end": (_one(lambda: GEAR + "teeth: 9\n" + "".join(f"k{n}: 1\n" for n in range(900))), "too many f"),
    "faults": (_one(lambda: GEAR + "".join(f"key{n}: 1\n" for n in range(5000)) + "teeth: 9"), "too many faults"),
}
