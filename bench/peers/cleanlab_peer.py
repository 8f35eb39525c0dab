"""cleanlab on out-of-fold probabilities. Prints, for each way and each of its scores, review ids by suspicion.

usage: THREADS PLANTED.tsv SPARED_PRODUCTS.json
"""

import csv
import json
import sys
from pathlib import Path

import pandas
from cleanlab.rank import get_label_quality_scores
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import StratifiedKFold, cross_val_predict

SCORES = ("self_confidence", "normalized_margin", "confidence_weighted_entropy")
# reviewops says nothing of a smaller product's reviews either.
LEAST_REVIEWS = 4
RANKED = 20_000


def main(threads: str, source: str, spared: str) -> None:
    reviews = pandas.read_csv(source, sep="\t", quoting=csv.QUOTE_NONE, dtype=str, keep_default_na=False)
    reviews = reviews[~reviews.product_id.isin(json.loads(Path(spared).read_text()))].reset_index()
    labels, _ = pandas.factorize(reviews.product_category)
    features = TfidfVectorizer(sublinear_tf=True, min_df=2).fit_transform(
        reviews.review_headline + " " + reviews.review_body
    )
    folds = StratifiedKFold(5, shuffle=True, random_state=1)
    model = LogisticRegression(C=5, max_iter=200)
    probabilities = cross_val_predict(model, features, labels, cv=folds, method="predict_proba", n_jobs=int(threads))

    def ranked(quality: pandas.Series) -> list[str]:
        return list(reviews.review_id[quality.sort_values().index[:RANKED]])

    alone = [pandas.Series(get_label_quality_scores(labels, probabilities, method=name)) for name in SCORES]
    # What reviewops knows of the product: how many reviews it has, and how well the others fit their category.
    is_judged = reviews.groupby("product_id").review_id.transform("size") >= LEAST_REVIEWS
    beside = [(it / it.groupby(reviews.product_id).transform("median"))[is_judged] for it in alone]
    print(
        json.dumps({"by the text alone": [*map(ranked, alone)], "beside the product's others": [*map(ranked, beside)]})
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
