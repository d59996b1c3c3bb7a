"""One network on a pretrained encoder that both chooses among candidates and parses.

It needs PyTorch and Transformers, to train and to run.
"""
