"""From a file to checked cases: models, quantities and readers."""
