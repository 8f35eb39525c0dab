"""Times sentence-transformers on a JSON list of sentences, with the model that reviewops runs."""

import json
import sys
import time
from pathlib import Path

import torch
from sentence_transformers import SentenceTransformer


def main(threads: str, path: str) -> None:
    torch.set_num_threads(int(threads))
    sentences = json.loads(Path(path).read_text(encoding="utf-8"))
    model = SentenceTransformer("sentence-transformers/all-MiniLM-L6-v2", device="cpu")
    model.encode(sentences[:32])
    started = time.perf_counter()
    model.encode(sentences)
    print(json.dumps({"seconds": time.perf_counter() - started}))


if __name__ == "__main__":
    main(*sys.argv[1:])
