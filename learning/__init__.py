"""Smoothing, decoding and linear classifiers, shared by the published methods."""
