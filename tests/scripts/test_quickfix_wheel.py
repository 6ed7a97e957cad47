"""The QuickFIX builder, on a tiny archive of the same shape, with the real pip and compiler."""

import hashlib
import shutil
import subprocess
import sys
import zipfile

import pytest

SETUP = """
from setuptools import Extension, setup
sources = ["C++/A.cpp", "C++/B.cpp", "C++/QuickfixPython.cpp"]
setup(name="quickfix", version="{version}", py_modules=["quickfix"], ext_modules=[Extension("_quickfix", sources)])
"""
WRAPPER = """
#include <Python.h>
#include "FixFields.h"
#include <functional>
#define SWIGINTERN static
#define SWIG_Error PyErr_SetString
#define SWIG_AttributeError PyExc_AttributeError
#define SWIG_init PyInit__quickfix
int a(), b();
bool tryPythonException(std::function<bool()> const& function) { return function(); }
SWIGINTERN int Swig_var_SUM_set(PyObject *) {
  SWIG_Error(SWIG_AttributeError,"Variable SUM is read-only.");
  return 1;
}
SWIGINTERN PyObject *Swig_var_SUM_get(void) {
    long sum = 0;
    tryPythonException([&]() mutable { sum = a() + b() + sizeof(Symbol); return true; });
    return PyLong_FromLong(sum);
}
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, "_quickfix"};
PyMODINIT_FUNC
SWIG_init(void) {
    if (!Swig_var_SUM_set(Py_None) || !PyErr_ExceptionMatches(PyExc_AttributeError)) abort();
    PyErr_Clear();
    PyObject *module = PyModule_Create(&definition);
    PyModule_AddObject(module, "SUM", Swig_var_SUM_get());
    return module;
}
"""


@pytest.fixture
def builder(script, monkeypatch, tmp_path):
    for name, value in {"NO_INDEX": "1", "FIND_LINKS": str(tmp_path), "NO_BUILD_ISOLATION": "0"}.items():
        monkeypatch.setenv(f"PIP_{name}", value)  # pip reads a 0 in the last one as "do not isolate"
    return script("quickfix_wheel")


def make_sdist(folder, version, second_file="int b() { return 20; }"):
    source = folder / "source" / f"quickfix-{version}"
    for name, text in {
        "C++/A.cpp": "static int local = 10; int a() { return local; }",
        "C++/B.cpp": second_file,
        "C++/FixFields.h": "#define DEFINE_INT(name) struct name {}\nDEFINE_INT(Symbol);\nDEFINE_INT(Unused);\n",
        "C++/QuickfixPython.cpp": WRAPPER,
        "LICENSE": "",
        "PKG-INFO": f"Metadata-Version: 2.1\nName: quickfix\nVersion: {version}\n",
        "quickfix.py": "from _quickfix import SUM",
        "setup.py": SETUP.format(version=version),
        "spec/FIX44.xml": "<fix/>",
    }.items():
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        (source / name).write_text(text)
    shutil.make_archive(str(folder / source.name), "gztar", source.parent, source.name)
    return folder / f"{source.name}.tar.gz"


def sum_in(folder):
    command = (sys.executable, "-S", "-c", "import quickfix; print(quickfix.SUM)")
    return int(subprocess.run(command, cwd=folder, capture_output=True, check=True).stdout)


def test_pip_installs_the_wheel_of_the_quick_build(builder, tmp_path):
    wheel = builder.build_quickly(make_sdist(tmp_path, builder.VERSION))

    builder.run(*builder.PIP, "install", "--target", "installed", wheel, cwd=tmp_path)

    assert sum_in(tmp_path / "installed") == 31
    assert (tmp_path / "installed" / "share" / "quickfix" / "FIX44.xml").read_text() == "<fix/>"


def test_pip_builds_what_cannot_be_one_translation_unit(builder, tmp_path, capsys):
    wheel = builder.build(make_sdist(tmp_path, builder.VERSION, "static int local = 40; int b() { return local; }"))

    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "installed")
    assert sum_in(tmp_path / "installed") == 51
    assert wheel.name == builder.wheel_path().name
    assert "so pip builds it" in capsys.readouterr().err


def test_an_archive_with_another_hash_is_refused(builder, tmp_path):
    its_hash = hashlib.sha256(make_sdist(tmp_path, builder.VERSION).read_bytes()).hexdigest()
    (tmp_path / "scratch").mkdir()

    with pytest.raises(builder.BuildError, match=rf"{builder.SDIST_SHA256}\s+Got\s+{its_hash}"):
        builder.download(tmp_path / "scratch")
