import { PublishCommand, SNSClient } from '@aws-sdk/client-sns';
import { printable, shortened } from '../../../support/wording';
import { environment } from '../lambda';
import type { Message } from './messages';

/** SNS takes 256 KiB, and a character is at most 3 bytes. */
const MAX_MESSAGE_LENGTH = 80_000;

/** Sends a message to whoever subscribes to the deployment's topic. */
export async function notify({ subject, lines }: Message): Promise<void> {
  await new SNSClient({}).send(
    new PublishCommand({
      TopicArn: environment('TOPIC_ARN'),
      Subject: `${environment('DEPLOYMENT')}: ${subject}`,
      Message: shortened(printable(lines.join('\n')), MAX_MESSAGE_LENGTH),
    }),
  );
}
