import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { DynamoDBClient, type TransactionCanceledException } from '@aws-sdk/client-dynamodb';
import {
  DynamoDBDocumentClient,
  GetCommand,
  QueryCommand,
  TransactWriteCommand,
  type TransactWriteCommandInput,
} from '@aws-sdk/lib-dynamodb';
import {
  countOutcome,
  countPrediction,
  type EventStore,
  emptyTally,
  type Feedback,
  isCorrect,
  type Prediction,
  type Receipt,
  type Tally,
  type VariantTally,
} from '../../../experiments/events';
import { VARIANTS } from '../../../experiments/split-test';
import { distinctBy, groupBy } from '../../../support/collections';

type Write = NonNullable<TransactWriteCommandInput['TransactItems']>[number];

/** The table's partition and sort keys. A prediction and its feedback share an `id`, as do a test's counters. */
export const EVENT_KEYS = { partition: 'id', sort: 'part' } as const;

/** Transactions that meet on one item cancel each other, so a test's counts are spread over this many. */
const COUNTERS = 32;
/** A transaction takes 100 items, and one is the counter. */
const EVENTS_PER_TRANSACTION = 50;
const MAX_ATTEMPTS = 10;

const keyOf = (predictionId: string, part: 'prediction' | 'feedback'): Record<string, string> => ({
  id: `prediction#${predictionId}`,
  part,
});

const COUNTS = VARIANTS.flatMap((variant) =>
  (Object.keys(emptyTally()[variant]) as (keyof VariantTally)[]).map((count) => ({
    variant,
    count,
    attribute: `${variant}_${count}`,
  })),
);

/** Each event is written only if it is new, in one transaction with the counts that it adds to. */
export class DynamoEvents implements EventStore {
  private readonly client: DynamoDBDocumentClient;

  constructor(
    private readonly table: string,
    client = new DynamoDBClient({}),
  ) {
    this.client = DynamoDBDocumentClient.from(client);
  }

  async recordPredictions(predictions: Prediction[]): Promise<void> {
    // A transaction may not name an item twice.
    const distinct = distinctBy(predictions, (it) => it.prediction_id);
    for (const [testId, ofTest] of groupBy(distinct, (it) => it.test_id)) {
      while (ofTest.length > 0) {
        const batch = ofTest.splice(0, EVENTS_PER_TRANSACTION);
        const items = batch.map((it) => ({ ...keyOf(it.prediction_id, 'prediction'), ...it }));
        await this.writeNew(items, testId, countPrediction);
      }
    }
  }

  async recordFeedback(feedback: Feedback): Promise<Receipt | null> {
    const prediction = await this.read<Prediction>(keyOf(feedback.prediction_id, 'prediction'));
    if (!prediction) return null;
    const key = keyOf(feedback.prediction_id, 'feedback');
    const item = { ...key, ...feedback, correct: isCorrect(prediction, feedback) };
    const count = (tally: Tally): void => countOutcome(tally, prediction.variant, item.correct);
    const repeated = (await this.writeNew([item], prediction.test_id, count)) === 0;
    return { category: ((repeated && (await this.read<Feedback>(key))) || feedback).category, repeated };
  }

  async tally(testId: string): Promise<Tally> {
    const { Items = [] } = await this.client.send(
      new QueryCommand({
        TableName: this.table,
        KeyConditionExpression: 'id = :id',
        ExpressionAttributeValues: { ':id': `test#${testId}` },
        ConsistentRead: true,
      }),
    );
    const tally = emptyTally();
    for (const item of Items)
      for (const { variant, count, attribute } of COUNTS) tally[variant][count] += item[attribute];
    return tally;
  }

  private async read<Item>(Key: Record<string, string>): Promise<Item | undefined> {
    return (await this.client.send(new GetCommand({ TableName: this.table, Key, ConsistentRead: true }))).Item as Item;
  }

  /** Gives how many of the items were new. */
  private async writeNew<Item extends object>(
    items: Item[],
    testId: string | null,
    count: (tally: Tally, item: Item) => void,
  ): Promise<number> {
    let fresh = items;
    for (let attempt = 1; fresh.length > 0; attempt++) {
      const added = emptyTally();
      for (const item of fresh) count(added, item);
      const writes: Write[] = fresh.map((Item) => ({
        Put: { TableName: this.table, Item, ConditionExpression: 'attribute_not_exists(id)' },
      }));
      if (testId !== null) writes.push(this.addition(testId, added));
      try {
        await this.client.send(new TransactWriteCommand({ TransactItems: writes }));
        break;
      } catch (error) {
        const reasons = (error as TransactionCanceledException).CancellationReasons;
        if (reasons === undefined || attempt === MAX_ATTEMPTS) throw error;
        const rest = fresh.filter((_, i) => reasons[i]?.Code !== 'ConditionalCheckFailed');
        // Not a repeat, then, but a conflict or throttling.
        if (rest.length === fresh.length) await sleep(randomInt(4 * 2 ** attempt));
        fresh = rest;
      }
    }
    return fresh.length;
  }

  private addition(testId: string, added: Tally): Write {
    return {
      Update: {
        TableName: this.table,
        Key: { id: `test#${testId}`, part: `counter#${randomInt(COUNTERS)}` },
        UpdateExpression: `ADD ${COUNTS.map(({ attribute }) => `${attribute} :${attribute}`).join(', ')}`,
        ExpressionAttributeValues: Object.fromEntries(
          COUNTS.map(({ variant, count, attribute }) => [`:${attribute}`, added[variant][count]]),
        ),
      },
    };
  }
}
