"""Puts the compiled matcher and FIX codec in the wheel. With HYBRID_PURE=1, or no working compiler, it has none."""

import os
import runpy
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Compile(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = tempfile.TemporaryDirectory()
        if version == "editable" or os.environ.get("HYBRID_PURE") == "1":
            return
        compiled = runpy.run_path(str(Path(self.root, "scripts", "compiled.py")))
        built = compiled["build_directory"]()
        if not built.exists():
            built = Path(self._scratch.name, "built")
            try:
                compiled["build"](built)
            except subprocess.CalledProcessError as error:
                self.app.display_warning(f"{error.stdout[-2000:]}\nCannot compile, so the slower source will run.")
                return
        build_data |= {"pure_python": False, "infer_tag": True}
        build_data["force_include"] |= {str(path): str(path.relative_to(built)) for path in built.rglob("*.so")}

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
