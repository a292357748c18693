"""Rule packs, their expressions, and their evaluation."""
