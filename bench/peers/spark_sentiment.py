"""The quality of Spark's logistic regression, naive Bayes and gradient-boosted trees on sentiment.

usage: THREADS TRAIN DEV
"""

import json
import sys
from typing import Any

from marc import labelled, quality
from pyspark.ml import Estimator, Pipeline
from pyspark.ml.classification import GBTClassifier, LogisticRegression, NaiveBayes
from pyspark.ml.feature import CountVectorizer, RegexTokenizer
from spark_steps import local_spark


def main(threads: str, *paths: str) -> None:
    spark = local_spark(threads)
    train, dev = (
        spark.createDataFrame(
            [(float(label == "positive"), text) for label, text in labelled(path, "sentiment")], ["label", "text"]
        )
        for path in paths
    )
    tokens = RegexTokenizer(inputCol="text", outputCol="words", pattern=r"[^\w']+")
    # Spark's trees hold every feature of every row densely, so they get the commonest words only.
    models: dict[str, tuple[Estimator[Any], int]] = {
        "logistic": (LogisticRegression(maxIter=30, regParam=0.1), 50_000),
        "naive-bayes": (NaiveBayes(), 50_000),
        "boosted-trees": (GBTClassifier(maxIter=30), 1000),
    }
    results = {}
    for name, (classifier, vocabulary) in models.items():
        counts = CountVectorizer(inputCol="words", outputCol="features", vocabSize=vocabulary, binary=True)
        model = Pipeline(stages=[tokens, counts, classifier]).fit(train)
        rows = model.transform(dev).select("label", "prediction", "probability").collect()
        actual, predicted = (["positive" if row[column] else "negative" for row in rows] for column in (0, 1))
        results[name] = quality("sentiment", actual, predicted, [row.probability[1] for row in rows])
    print(json.dumps(results))


if __name__ == "__main__":
    main(*sys.argv[1:])
