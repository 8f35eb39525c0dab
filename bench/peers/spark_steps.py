"""Spark MLlib in local mode, as published review notebooks use it. Prints the seconds of each step.

usage: THREADS REVIEWS.tsv OUTPUT_FOLDER [SHARE_TO_TRAIN_ON]
"""

import json
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from pyspark.ml import Pipeline
from pyspark.ml.classification import LogisticRegression
from pyspark.ml.clustering import LDA
from pyspark.ml.feature import IDF, CountVectorizer, HashingTF, RegexTokenizer, StopWordsRemover
from pyspark.sql import SparkSession
from pyspark.sql import functions as sql

seconds: dict[str, float] = {}


@contextmanager
def timed(step: str) -> Iterator[None]:
    started = time.perf_counter()
    yield
    seconds[step] = time.perf_counter() - started


def local_spark(threads: str) -> SparkSession:
    os.environ["PYSPARK_PYTHON"] = sys.executable
    os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
    settings: dict[str, str | float | bool | None] = {
        "spark.driver.memory": "8g",
        "spark.ui.enabled": False,
        # The default of 200 is for clusters, and would only slow a laptop.
        "spark.sql.shuffle.partitions": 4 * int(threads),
    }
    return SparkSession.Builder().master(f"local[{threads}]").config(map=settings).getOrCreate()


def main(threads: str, source: str, folder: str, share: str = "1") -> None:
    spark = local_spark(threads)
    with timed("prepare"):
        reviews = spark.read.csv(source, sep="\t", header=True, quote="").distinct()
        reviews = reviews.where(sql.length("review_body").between(6, 4999))
        reviews = RegexTokenizer(inputCol="review_body", outputCol="tokens", pattern=r"\W+").transform(reviews)
        reviews = StopWordsRemover(inputCol="tokens", outputCol="words").transform(reviews).drop("tokens")
        reviews = reviews.withColumn("month", sql.substring("review_date", 1, 7))
        reviews.write.mode("overwrite").partitionBy("month").parquet(folder)

    label = (sql.col("star_rating") > 3).cast("double").alias("label")
    sample = spark.read.parquet(folder).sample(float(share), seed=1)
    rated = sample.where(sql.col("star_rating") != 3).select("words", label).cache()
    with timed("sentiment"):
        terms = HashingTF(inputCol="words", outputCol="counts")
        rarity = IDF(inputCol="counts", outputCol="features")
        Pipeline(stages=[terms, rarity, LogisticRegression(maxIter=10)]).fit(rated)
    with timed("topics"):
        for side in (0.0, 1.0):
            counts = CountVectorizer(inputCol="words", outputCol="counts", vocabSize=10_000)
            model = Pipeline(stages=[counts, rarity, LDA(k=10, maxIter=10)]).fit(rated.where(sql.col("label") == side))
            model.stages[-1].describeTopics().collect()  # type: ignore[attr-defined]
    print(json.dumps(seconds))


if __name__ == "__main__":
    main(*sys.argv[1:])
