"""The named methods that rules call: each binds spec keys to the mechanics in `checks`."""
