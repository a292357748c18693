"""From a laboratory's file to a material block that is ready to paste into a spec."""
