import { ListObjectsV2Command } from '@aws-sdk/client-s3';
import { InputError, messageOf } from '../../../support/errors';
import { s3Client } from './s3-client';
import { S3Store } from './s3-store';

/** The workspace at `s3://bucket/prefix`, once it is clear that the caller may read it. */
export async function openBucket(address: string): Promise<S3Store> {
  const [, Bucket, folder] = /^s3:\/\/([a-z0-9][a-z0-9.-]+)(?:\/+(.*?)\/*)?$/.exec(address) ?? [];
  if (Bucket === undefined) throw new InputError(`${address} names no bucket. Write it as s3://bucket/prefix.`);
  const Prefix = folder ? `${folder}/` : '';
  // S3 redirects to the bucket's own region, so none needs to be set.
  const client = s3Client({ region: process.env.AWS_REGION ?? 'us-east-1', followRegionRedirects: true });
  try {
    await client.send(new ListObjectsV2Command({ Bucket, Prefix, MaxKeys: 1 }));
  } catch (error) {
    const remedy = 'Check the address and your AWS credentials.';
    throw new InputError(`${address} cannot be read (${messageOf(error)}). ${remedy}`, { cause: error });
  }
  return new S3Store(Bucket, Prefix, client);
}
