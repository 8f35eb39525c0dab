"""BERTopic with its defaults, on the model that reviewops runs. Prints each text's topic, or null for an outlier.

usage: THREADS CLAUSES.json
"""

import json
import sys
from pathlib import Path

import torch
from bertopic import BERTopic
from sentence_transformers import SentenceTransformer

# Its default of 0.7 suits documents, and matches almost no clause.
LEAST_COSINE = 0.35


def main(threads: str, path: str) -> None:
    torch.set_num_threads(int(threads))
    given = json.loads(Path(path).read_text(encoding="utf-8"))
    # A zero-shot topic is one text, so a theme's examples are joined.
    names = {f"{name}. {' '.join(examples)}": name for name, examples in given["examples"].items()}
    model = BERTopic(
        embedding_model=SentenceTransformer("sentence-transformers/all-MiniLM-L6-v2", device="cpu"),
        zeroshot_topic_list=list(names) or None,
        zeroshot_min_similarity=LEAST_COSINE,
    )
    topics, _ = model.fit_transform(given["texts"])
    if names:
        print(json.dumps([names.get(model.topic_labels_[topic]) for topic in topics]))
    else:
        print(json.dumps([None if topic < 0 else str(topic) for topic in topics]))


if __name__ == "__main__":
    main(*sys.argv[1:])
