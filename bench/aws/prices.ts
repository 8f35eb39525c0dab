/** Dollars, at the list prices of us-east-1. No free tier is counted, but for the dashboard. */
export const PRICES = {
  lambdaGigabyteSecond: 0.0000166667,
  glueWorkerHour: 0.44,
  /** ml.m5.xlarge on demand; spot is less. */
  trainingHour: 0.23,
  transition: 25 / 1e6,
  s3Put: 5 / 1e6,
  s3Get: 0.4 / 1e6,
  s3GigabyteMonth: 0.023,
  athenaGigabyte: 5 / 1024,
  cognitoPersonMonth: 0.015,
  cloudFrontGigabyte: 0.085,
  /** CloudFront, the HTTP API, Lambda's charge for a call, and a few reads of DynamoDB. */
  appRequest: (1 + 1 + 0.2 + 1) / 1e6,
  alarmMonth: 0.1,
  queueRequest: 0.4 / 1e6,
  imageGigabyteMonth: 0.1,
  neptuneUnitHour: 0.1608,
};

/** What could not be measured without AWS. */
export const ASSUMED = {
  /** Seconds on AWS for a processor second here. A vCPU is half a core, and it also waits for S3 and for stragglers. */
  slowdown: 2,
  glueStartSeconds: 60,
  trainingStartSeconds: 300,
  endpointStartSeconds: 300,
  /** A file is read by one Lambda at a time. */
  reviewsPerFile: 3_000_000,
  /** For each shard, over all stages. A base also has staged parts and the graph's buckets, and Spark moves each file. */
  requestsPerShard: { base: { puts: 60, gets: 200 }, changed: { puts: 15, gets: 50 } },
  transitionsPerItem: 4,
  /** The months, and the states of the run itself. */
  otherTransitions: { training: 2000, adding: 100 },
  people: 10,
  requestsPerPersonDay: 200,
  secondsPerRequest: 0.3,
  megabytesPerRequest: 0.1,
  searchesPerDay: 5,
  /** Lambda holds five long polls of 20 seconds open. */
  queuePollsPerMinute: 15,
  imageGigabytes: 0.3,
};
