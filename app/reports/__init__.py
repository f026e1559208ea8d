"""One worked solution, rendered as PDF, DOCX, LaTeX or HTML. No Qt."""
