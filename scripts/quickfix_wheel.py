"""Builds a wheel of the official QuickFIX into the cache, unless it is there. Run by setup_venv.py, in the venv.

QuickFIX is published only as source. Its own build parses the same large headers once for each of 54 files, on one
core. This one compiles the library as one translation unit, beside the SWIG wrapper. It needs no package but pip, so
it can start before the others are installed.
"""

import base64
import fcntl
import hashlib
import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

VERSION = "1.16.0"
SDIST_SHA256 = "825aceb72cfd69c30fbbf5b380b66f464abe1fe3188374f13d8c9987dd8eb4e9"

WHEELS = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "hybrid-gateway", "wheels")
PIP = (sys.executable, "-I", "-m", "pip", "--disable-pip-version-check", "--no-input")
WRAPPER = "QuickfixPython.cpp"
# The standard, the macro and the folders are those of QuickFIX's setup.py.
FLAGS = ("-std=c++17", "-D__cpp_noexcept_function_type", "-IC++", "-Iswig", "-DNDEBUG", "-fPIC", "-g0", "-w", "-pipe")
PIP_BUILD_FLAGS = "-O1 -g0"  # about half the compile time of the defaults, and about as fast to run
LOG_TAIL_LINES = 25
# Takes the place of std::function where a lambda is only called, and never kept.
BORROWED_CALL = b"""\
struct BorrowedCall {
  template <class F> BorrowedCall(F &&f) : lambda(&f), call([](void *p) -> bool { return (*(F *)p)(); }) {}
  bool operator()() const { return call(lambda); }
  void *lambda;
  bool (*call)(void *);
};
bool tryPythonException(BorrowedCall const& function)"""
UNOPTIMISED = b'__attribute__((optimize("O0"))) '  # clang ignores it
REFUSING_SETTER = b"""\
static int refuse_to_set(PyObject *) {
  SWIG_Error(SWIG_AttributeError, "Variable is read-only.");
  return 1;
}
"""


class BuildError(Exception):
    pass


def run(*command: str | Path, cwd: Path, environment: dict[str, str] | None = None) -> None:
    result = subprocess.run(
        command, cwd=cwd, env=environment, text=True, errors="replace", stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    )
    if result.returncode:
        raise BuildError("\n".join(result.stdout.splitlines()[-LOG_TAIL_LINES:]))


def wheel_path() -> Path:
    """Where the wheel for this Python belongs. pip's own build gives it the same name."""
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    platform = re.sub(r"[-.]", "_", sysconfig.get_platform())
    return WHEELS / f"quickfix-{VERSION}-{python}-{python}{sys.abiflags}-{platform}.whl"


def compiler() -> list[str]:
    if os.environ.get("CXX"):
        return shlex.split(os.environ["CXX"])
    return [next(filter(shutil.which, ("g++", "clang++")), "c++")]


def check_tools() -> None:
    if not shutil.which(compiler()[0]):
        raise BuildError(
            f"QuickFIX needs a C++ compiler, and {compiler()[0]} is missing. Install one: apt install g++, "
            "dnf install gcc-c++, or xcode-select --install."
        )
    header = Path(sysconfig.get_path("include"), "Python.h")
    if not header.exists():
        raise BuildError(
            f"QuickFIX needs Python's headers, and {header} is missing. Install them: apt install python3-dev, "
            "or dnf install python3-devel."
        )


def download(scratch: Path) -> Path:
    """The source archive, from the index that pip is set to use. pip checks the hash before it runs any of it."""
    (scratch / "sdist.txt").write_text(f"quickfix=={VERSION} --hash=sha256:{SDIST_SHA256}\n")
    run(*PIP, "download", "--no-deps", "--no-binary=quickfix", "--require-hashes", "-r", "sdist.txt", cwd=scratch)
    return scratch / f"quickfix-{VERSION}.tar.gz"


def drop_unused_field_classes(source: Path) -> None:
    """FixFields.h defines a C++ class for each of 6,000 fields. Those that nothing names cost time and yield no code.

    The Python classes of the same names are in quickfix.py, and all of them stay.
    """
    header = source / "C++" / "FixFields.h"
    lists = (header.name, "FixFieldNumbers.h")
    files = [path for path in (*source.glob("C++/*.*"), *source.glob("swig/*.h")) if path.name not in lists]
    words = {word for path in files for word in re.findall(rb"\w+", path.read_bytes())}
    definition = re.compile(rb"^DEFINE_\w+\((\w+)\);$", re.MULTILINE)
    header.write_bytes(definition.sub(lambda match: match[0] if match[1] in words else b"", header.read_bytes()))


def lighten_wrapper(source: Path) -> None:
    """Rewrites what SWIG repeats thousands of times, in forms that do the same and are quicker to compile."""
    wrapper = source / "C++" / WRAPPER
    text = wrapper.read_bytes()
    # Every method passes a lambda of its own, and std::function instantiates a dozen templates for each.
    text = text.replace(b"bool tryPythonException(std::function<bool()> const& function)", BORROWED_CALL)
    # Each of 6,000 constants has a setter that only refuses. They can share one.
    setter = re.compile(rb"SWIGINTERN int (Swig_var_\w+_set)\(PyObject \*\) {\s+.* is read-only.*\s+return 1;\s+}")
    if first := setter.search(text):
        text = text[: first.start()] + REFUSING_SETTER + setter.sub(rb"#define \1 refuse_to_set", text[first.start() :])
    # These run once, at import. The first is 6,000 lines long, and optimising it takes a quarter of the time.
    text = text.replace(b"\nSWIG_init(void) {", b"\nSWIG_init(void);\n" + UNOPTIMISED + b"PyObject *SWIG_init(void) {")
    text = text.replace(b"SWIGINTERN PyObject *Swig_var_", UNOPTIMISED + b"SWIGINTERN PyObject *Swig_var_")
    wrapper.write_bytes(text)


def compile_extension(source: Path) -> Path:
    library = sorted(path.name for path in source.glob("C++/*.cpp") if path.name != WRAPPER)
    (source / "library.cpp").write_text("".join(f'#include "C++/{name}"\n' for name in library))
    drop_unused_field_classes(source)
    lighten_wrapper(source)

    def compile_file(name: str, level: str) -> str:
        flags = (*FLAGS, level, f"-I{sysconfig.get_path('include')}", *shlex.split(os.environ.get("CXXFLAGS", "")))
        run(*compiler(), *flags, "-c", name, "-o", f"{name}.o", cwd=source)
        return f"{name}.o"

    with ThreadPoolExecutor() as pool:  # the wrapper only converts arguments, so -O2 would gain it nothing
        objects = list(pool.map(compile_file, ("library.cpp", f"C++/{WRAPPER}"), ("-O2", "-O1")))
    extension = source / f"_quickfix{sysconfig.get_config_var('EXT_SUFFIX')}"
    run(*compiler(), "-shared", *objects, *shlex.split(os.environ.get("LDFLAGS", "")), "-o", extension, cwd=source)
    run(sys.executable, "-c", "import _quickfix", cwd=source)
    return extension


def pack(source: Path, extension: Path, wheel: Path) -> None:
    """Writes a wheel with the files that QuickFIX's setup.py installs."""
    data, info = f"quickfix-{VERSION}.data/data/share/quickfix", f"quickfix-{VERSION}.dist-info"
    tag = wheel.stem.removeprefix(f"quickfix-{VERSION}-")
    files = {path.name: path.read_bytes() for path in (extension, *source.glob("quickfix*.py"))}
    files |= {f"{data}/{path.name}": path.read_bytes() for path in source.glob("spec/FIX*.xml")}
    files[f"{info}/licenses/LICENSE"] = (source / "LICENSE").read_bytes()
    files[f"{info}/METADATA"] = (source / "PKG-INFO").read_bytes()
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    record = f"{info}/RECORD,,\n"
    with zipfile.ZipFile(wheel, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
            digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
            record += f"{name},sha256={digest},{len(content)}\n"
        archive.writestr(f"{info}/RECORD", record)


def build_quickly(sdist: Path) -> Path:
    shutil.unpack_archive(sdist, sdist.parent)
    source, wheel = sdist.parent / f"quickfix-{VERSION}", sdist.parent / wheel_path().name
    pack(source, compile_extension(source), wheel)
    return wheel


def build_with_pip(sdist: Path) -> Path:
    flags = {name: f"{os.environ.get(name, '')} {PIP_BUILD_FLAGS}".strip() for name in ("CFLAGS", "CXXFLAGS")}
    run(*PIP, "wheel", "--no-deps", "--wheel-dir", "pip", sdist, cwd=sdist.parent, environment={**os.environ, **flags})
    return next(sdist.parent.glob("pip/*.whl"))


def build(sdist: Path) -> Path:
    try:
        return build_quickly(sdist)
    except (BuildError, OSError) as error:
        print(f"{error}\nsetup: the quick build of QuickFIX failed, so pip builds it (5 minutes)", file=sys.stderr)
        return build_with_pip(sdist)


def main() -> int:
    WHEELS.mkdir(parents=True, exist_ok=True)
    fcntl.flock(os.open(WHEELS, os.O_RDONLY), fcntl.LOCK_EX)
    if wheel_path().exists():
        return 0
    os.nice(5)  # mypyc is the longest job and cannot be divided, so it should have a core to itself
    try:
        check_tools()
        with tempfile.TemporaryDirectory(dir=WHEELS) as scratch:  # only a whole wheel enters the cache
            wheel = build(download(Path(scratch)))
            wheel.replace(WHEELS / wheel.name)
    except BuildError as error:
        print(error, file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
