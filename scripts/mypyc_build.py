"""Compiles the modules named on the command line into ./out. Run by compiled.py, in a copy of the packages."""

import os
import re
import shlex
import subprocess
import sys
import sysconfig
from pathlib import Path

from mypyc.build import mypycify
from setuptools import setup

# These passes of gcc take about a third of the time of -O2, and gain nothing in code that mostly calls into Python.
# -O1 is no substitute: it makes the matcher a sixth slower.
SKIP_SLOW_PASSES = (
    *("-fno-gcse", "-fno-tree-pre", "-fno-code-hoisting", "-fno-rerun-cse-after-loop", "-fno-cse-follow-jumps"),
    *("-fno-ipa-icf", "-fno-crossjumping", "-fno-tree-tail-merge"),
    *("-fno-schedule-insns2", "-fno-tree-vectorize", "-fno-store-merging"),
)
# Functions that run once, at import. They are a fifth of the C, and the longest, so optimising them is slow.
RUN_ONCE = re.compile(
    r"^(?:char|int|PyObject \*) ?(?:CPyDef_\w+_top_level__|CPyInit\w+|CPyExec\w+|CPyGlobalsInit)\([^)]*\)", re.MULTILINE
)
# mypyc calls the functions that are marked cold here only on the way to raising an exception.
HINTS = """\
#include <Python.h>
#include "CPy.h"
#define COLD(function) extern __typeof__(function) function __attribute__((cold))
COLD(CPy_AddTraceback);
COLD(CPy_AttributeError);
COLD(CPy_TypeErrorTraceback);
#ifdef __clang__
#define UNOPTIMISED __attribute__((optnone))
#else
#define UNOPTIMISED __attribute__((optimize("O0")))
#endif
"""


def run_compiler(*arguments: str | Path) -> bool:
    compiler = shlex.split(os.environ.get("CC") or sysconfig.get_config_var("CC"))
    return subprocess.run([*compiler, *arguments], capture_output=True).returncode == 0


def compiler_accepts(flags: tuple[str, ...]) -> bool:
    return run_compiler("-Werror", *flags, "-fsyntax-only", "-xc", os.devnull)


def precompile_python_h(folder: Path, flags: list[str]) -> None:
    """Reading Python.h is most of a shim's time. A compiler that cannot use the result reads the header as usual."""
    folder.mkdir()
    usual = shlex.split(" ".join(sysconfig.get_config_var(name) or "" for name in ("CFLAGS", "CCSHARED")))
    run_compiler(*usual, *flags, Path(sysconfig.get_path("include"), "Python.h"), "-o", folder / "Python.h.gch")


def main(library_name: str, *sources: str) -> None:
    arguments = ["--config-file=", "--ignore-missing-imports", "--follow-imports=silent", "--cache-dir=/dev/null"]
    library, *shims = mypycify([*arguments, *sources], opt_level="2", debug_level="0", group_name=library_name)
    run_once = sorted(set(RUN_ONCE.findall(Path(library.sources[0]).read_text(encoding="utf-8"))))
    Path("hints.h").write_text(HINTS + "".join(f"{function} UNOPTIMISED;\n" for function in run_once), encoding="utf-8")
    # Python's own flags include -Wall, whose analysis only costs time in generated code.
    library.extra_compile_args = [*library.extra_compile_args, "-Wno-all", "-pipe", "-include", "hints.h"]
    if compiler_accepts(SKIP_SLOW_PASSES):
        library.extra_compile_args.extend(SKIP_SLOW_PASSES)
    shim_flags = ["-O0", "-g0"]  # a shim only finds its module in the library
    precompile_python_h(Path("precompiled"), shim_flags)
    for shim in shims:
        shim.extra_compile_args = [*shim.extra_compile_args, *shim_flags]
        shim.include_dirs = ["precompiled", *shim.include_dirs]
    command = ["build_ext", "--build-lib", "out", "--parallel", "2"]
    setup(name="hybrid", packages=[], ext_modules=[library, *shims], script_args=command)


if __name__ == "__main__":
    main(*sys.argv[1:])
