"""The linguist's tools: adding roots, checking files, and seeing what a change does."""
