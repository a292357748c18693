"""Templates, styles and fonts of the report and the web pages."""
