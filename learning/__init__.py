"""What the taggers and parsers share: options, smoothing, decoding and linear classifiers."""
