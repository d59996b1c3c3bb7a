"""Compiles the kernels, which are the .pyx files. The rest is in pyproject.toml.

With CEKIM_CHECKED=1 they check every index, which is how they are fuzzed.
"""

import os
import shutil
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_py import build_py

CHECKED = os.environ.get("CEKIM_CHECKED") == "1"
DIRECTIVES = {
    "language_level": 3,
    "boundscheck": CHECKED,
    "initializedcheck": CHECKED,
    "wraparound": False,
    "cdivision": True,
    "auto_pickle": False,
    "binding": False,
    "show_performance_hints": False,
}
# Only what is declared inline is inlined, which saves a tenth of the compiler's time.
OPTIMISED = ["-O2", "-ftree-vectorize", "-fno-inline-functions"]
FLAGS = [] if os.name == "nt" else [*(["-O0"] if CHECKED else OPTIMISED), "-g0", "-w"]
BUILD = Path("build", "checked" if CHECKED else "unchecked")


def kernels() -> list[Extension]:
    """Cython needs the package in a folder of its own name, so it translates copies."""
    found = []
    for package in [path.parent for path in Path().glob("*/__init__.py")]:
        for path in sorted(package.rglob("*.p[xy][dix]")):
            copy = BUILD / "cekim" / path
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(path, copy)
            for folder in path.parents:
                (BUILD / "cekim" / folder / "__init__.py").touch()
            if path.suffix == ".pyx":
                name = ".".join(["cekim", *path.with_suffix("").parts])
                found.append(
                    Extension(name, [str(copy)], [str(path.parent)], extra_compile_args=FLAGS)
                )
    jobs = os.cpu_count() or 0
    return cythonize(
        found, include_path=[str(BUILD)], nthreads=jobs, compiler_directives=DIRECTIVES
    )


class BuildModules(build_py):
    def find_package_modules(self, package: str, package_dir: str) -> list[tuple[str, str, str]]:
        """The repository root is the package, but this file is no part of it."""
        found = super().find_package_modules(package, package_dir)
        return [each for each in found if each[:2] != ("cekim", "setup")]


if __name__ == "__main__":  # and not in one of the processes that translate the kernels
    setup(
        ext_modules=kernels(),
        cmdclass={"build_py": BuildModules},
        options={"build": {"build_base": str(BUILD)}, "build_ext": {"parallel": os.cpu_count()}},
    )
