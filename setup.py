"""Compiles every module that has a .pxd file beside it. The rest is in pyproject.toml.

With CEKIM_CHECKED=1 the compiled code checks every index, which is how it is fuzzed.
"""

import os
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


def staged(path: Path) -> Path:
    """A copy of the file under a folder named cekim, where Cython finds what a module cimports."""
    copy = STAGE / "cekim" / path
    if not copy.exists() or copy.read_bytes() != path.read_bytes():
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(path.read_bytes())
    for folder in path.parents:
        (STAGE / "cekim" / folder / "__init__.py").touch()
    return copy


def extensions() -> list[Extension]:
    """An extension for each compiled module, translated to C."""
    modules = {RUNTIME: STAGE / "_cython_runtime.c"}
    for path in DECLARATIONS:
        staged(path)
        name = ".".join(["cekim", *path.with_suffix("").parts])
        modules[name] = staged(path.with_suffix(".py"))
    flags = (
        [] if os.name == "nt" else ["-O2", "-g0", "-w"]
    )  # warnings would be about generated code
    return cythonize(
        [Extension(name, [str(path)], extra_compile_args=flags) for name, path in modules.items()],
        include_path=[str(STAGE)],
        compiler_directives=DIRECTIVES,
        shared_utility_qualified_name=RUNTIME,
        cache=os.environ.get("CYTHON_CACHE_DIR", False),
    )


class BuildExtensions(build_ext):
    def finalize_options(self) -> None:
        self.build_temp = str(STAGE / "objects")
        if self.inplace:  # keeps the checked and the unchecked extensions apart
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


DECLARATIONS = declarations(Path())
setup(
    ext_modules=extensions() if DECLARATIONS else [],
    cmdclass={"build_ext": BuildExtensions, "build_py": BuildModules},
)
