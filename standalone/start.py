"""Where both programs of the standalone folder begin."""

import os
import sys

from app.cli.main import main


def _restore_environment() -> None:
    """A PDF viewer or a browser opened from here must load the system's libraries, not the folder's."""
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original
    for name in ("QT_PLUGIN_PATH", "QML2_IMPORT_PATH"):
        os.environ.pop(name, None)
    # The symbolic process is this program again, and has to find the folder's libraries anew.
    os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"


if __name__ == "__main__":
    if sys.platform == "linux":
        _restore_environment()
    sys.exit(main())
