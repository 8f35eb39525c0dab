import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { Stack } from 'aws-cdk-lib';
import { Asset } from 'aws-cdk-lib/aws-s3-assets';
import type { Construct } from 'constructs';
import { type AssetEncoder, ENCODERS_VARIABLE } from '../hosts/aws/models/lambda-shelf';
import { KNOWN_MODELS } from '../hosts/encoder/known-models';
import { modelFilesIn } from '../hosts/encoder/model-files';
import type { ObtainedEncoder } from '../hosts/encoder/obtain';
import { assetPath } from '../support/assets';
import type { FetchedEncoder } from './bundles';
import type { Handler } from './handler';

/** Those that the setting may lead to. One that is not to be had is a warning, and no failure. */
export function fetchEncoders(setting: string, warn: (message: string) => void): FetchedEncoder[] {
  const aliases = { auto: Object.keys(KNOWN_MODELS), none: [] }[setting] ?? [setting];
  return aliases.flatMap((alias) => {
    const printed = execFileSync(process.execPath, [assetPath('../fetch-encoder.js'), alias], { encoding: 'utf8' });
    const outcome: ObtainedEncoder | { reason: string } = JSON.parse(printed);
    if ('folder' in outcome)
      return { ...outcome, alias, files: modelFilesIn(outcome.folder).filter((it) => it !== undefined) };
    warn(`The deployment will carry no ${alias} encoder, and runs will say what they skip. ${outcome.reason}`);
    return [];
  });
}

/** Lets these functions download the encoders. */
export function shareEncoders(scope: Construct, encoders: FetchedEncoder[], handlers: Handler[]): void {
  const shared = encoders.map(({ folder, ...encoder }, i): AssetEncoder => {
    const assets = encoder.files.map(
      (file, j) => new Asset(scope, `Encoder${i}File${j}`, { path: join(folder, file) }),
    );
    for (const handler of handlers)
      handler.allow(
        ['s3:GetObject'],
        assets.map((it) => it.bucket.arnForObjects(it.s3ObjectKey)),
      );
    return { ...encoder, bucket: assets[0].s3BucketName, keys: assets.map((it) => it.s3ObjectKey) };
  });
  for (const handler of handlers)
    handler.function.addEnvironment(ENCODERS_VARIABLE, Stack.of(scope).toJsonString(shared));
}
