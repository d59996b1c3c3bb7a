"""Compiles every module that has a .pxd file beside it. The rest is in pyproject.toml.

With CEKIM_CHECKED=1 the compiled code checks every index, which is how it is fuzzed.
"""

import os
import re
import runpy
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

CHECKED = os.environ.get("CEKIM_CHECKED") == "1"
DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,  # the annotations are for mypy, and the .pxd has the C types
    "boundscheck": CHECKED,
    "initializedcheck": CHECKED,
    "nonecheck": True,
    "show_performance_hints": False,
}
STAGE = Path("build", "checked" if CHECKED else "unchecked")
RUNTIME = "cekim._cython_runtime"  # Cython's support code, which each module would else repeat


def declarations(folder: Path) -> list[Path]:
    """The .pxd files of a package and its subpackages."""
    inner = [path.parent for path in sorted(folder.glob("*/__init__.py"))]
    return [*sorted(folder.glob("*.pxd")), *(path for each in inner for path in declarations(each))]


def stage(path: Path, text: str) -> Path:
    """Write a file under a folder named cekim, where Cython finds what a module cimports."""
    copy = STAGE / "cekim" / path
    if not copy.exists() or copy.read_text("utf-8") != text:
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_text(text, "utf-8")
    for folder in path.parents:
        (STAGE / "cekim" / folder / "__init__.py").touch()
    return copy


def stage_module(path: Path) -> Path:
    """Stage a .pxd file and its module, and return the copy of the module.

    Cython ignores `@cython.no_gc` in a .pxd, and a module that said it would need Cython to run
    uncompiled. So it is repeated in the copy.
    """
    declared, source = path.read_text("utf-8"), path.with_suffix(".py").read_text("utf-8")
    marks = "\n@cython.no_gc\n@cython.cclass\n"  # in place of blank lines, to keep line numbers
    for name in re.findall(r"@cython\.no_gc\ncdef class (\w+)", declared):
        source = re.sub(rf"\n\n\n(?=class {name}\b)", marks, source)
    if marks in source:
        source = source.replace('"""\n\n', '"""\nimport cython\n', 1)
    stage(path, declared)
    return stage(path.with_suffix(".py"), source)


def extensions() -> list[Extension]:
    """An extension for each compiled module, translated to C."""
    modules = {RUNTIME: STAGE / "_cython_runtime.c"}
    for path in DECLARATIONS:
        modules[".".join(["cekim", *path.with_suffix("").parts])] = stage_module(path)
    optimised = ["-O0"] if CHECKED else ["-O3", "-fno-plt"]
    # Warnings would be about generated code.
    flags = [] if os.name == "nt" else [*optimised, "-g0", "-w"]
    return cythonize(
        [Extension(name, [str(path)], extra_compile_args=flags) for name, path in modules.items()],
        include_path=[str(STAGE)],
        nthreads=os.cpu_count() or 0,
        compiler_directives=DIRECTIVES,
        shared_utility_qualified_name=RUNTIME,
        cache=os.environ.get("CYTHON_CACHE_DIR", False),
    )


class BuildExtensions(build_ext):
    def finalize_options(self) -> None:
        self.build_temp = str(STAGE / "objects")
        self.parallel = True
        if (
            self.inplace or self.editable_mode
        ):  # keeps the checked and the unchecked extensions apart
            self.build_lib = str(STAGE / "extensions")
        super().finalize_options()

    def copy_extensions_to_source(self) -> None:
        checkout = runpy.run_path("extensions.py")
        checkout["remove_extensions"]()
        super().copy_extensions_to_source()
        checkout["record_sources"](DECLARATIONS)


class BuildModules(build_py):
    def find_package_modules(self, package: str, package_dir: str) -> list[tuple[str, str, str]]:
        """The repository root is the package, but this file is no part of it."""
        found = super().find_package_modules(package, package_dir)
        return [each for each in found if each[:2] != ("cekim", "setup")]


if __name__ == "__main__":  # and not in one of the processes that translate the modules
    DECLARATIONS = declarations(Path())
    setup(
        ext_modules=extensions() if DECLARATIONS else [],
        cmdclass={"build_ext": BuildExtensions, "build_py": BuildModules},
    )
