# SPDX-License-Identifier: GPL-2.0
"""TAP lines for the checks that are written in Python."""

import sys

failures: list[str] = []


def same(what: str, got: object, wanted: object) -> None:
    if got == wanted:
        print(f"ok - {what}")
        return
    print(f"not ok - {what}\n# wanted: {wanted!r}\n# got: {got!r}")
    failures.append(what)


def finish() -> None:
    sys.exit(bool(failures))
