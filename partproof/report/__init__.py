"""From a result to a PDF."""
