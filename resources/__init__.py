"""Examples, icons, translations and templates."""

from pathlib import Path

FOLDER = Path(__file__).resolve().parent
