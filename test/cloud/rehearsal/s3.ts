import { crc32 } from 'node:zlib';
import { S3Client } from '@aws-sdk/client-s3';
import { S3Store } from '../../../lib/hosts/aws/storage/s3-store';
import { readTable } from '../../../lib/workspace/tables/stored-tables';
import { reply } from './gateway';
import { roleName } from './lambda';
import { clientConfig, OPERATOR } from './moto';

/** The bucket and key of an `s3://` address, as a role sees them. */
export function openUri(endpoint, uri, role = OPERATOR) {
  const [, bucket, key] = /^s3:\/\/([^/]+)\/?(.*)$/.exec(uri);
  return { store: new S3Store(bucket, '', new S3Client(clientConfig(endpoint, roleName(role)))), key };
}

/** Moto's S3 Select reads no Parquet. This counts the rows, and sends the answer a character at a time. */
export function standInForSelect(gateway) {
  gateway.standIns['s3:SelectObjectContent'] = async ({ bucket, key }) => {
    const { store } = openUri(gateway.moto, `s3://${bucket}`);
    const [{ rows }] = await readTable(store, [key], { sql: 'SELECT count(*) AS rows FROM stored' });
    return reply(Buffer.concat([...[...`${rows}\n`].map((part) => frame('Records', part)), frame('End', '')]));
  };
}

/** One message of AWS's binary event stream. */
function frame(type, payload) {
  const integer = (value) => Buffer.from(new Uint32Array([value]).buffer).reverse();
  const checked = (...parts) => Buffer.concat([...parts, integer(crc32(Buffer.concat(parts)))]);
  const text = (name, value) =>
    `${String.fromCharCode(name.length)}${name}\x07\0${String.fromCharCode(value.length)}${value}`;
  const headers = text(':message-type', 'event') + text(':event-type', type);
  const prelude = checked(integer(16 + headers.length + payload.length), integer(headers.length));
  return checked(prelude, Buffer.from(headers + payload));
}
