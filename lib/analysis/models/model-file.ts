import { createHash } from 'node:crypto';
import { WorkspaceError } from '../../support/errors';

/** See docs/reference/formats.md. */
const MAGIC = 'REVIEWOPS MODEL\n';
const MODEL_FORMAT_VERSION = 1;
const PREFIX_BYTES = MAGIC.length + 4;
const CHECKSUM_BYTES = 32;
const ARRAY_TYPES = { int32: Int32Array, float32: Float32Array } as const;

interface ArrayReference {
  $array: keyof typeof ARRAY_TYPES;
  offset: number;
  length: number;
}

/** Any plain data, with its typed arrays as raw bytes after a JSON header. */
export function encodeModel(model: object): Buffer {
  const arrays: Uint8Array[] = [];
  let offset = 0;
  const header = JSON.stringify({ format_version: MODEL_FORMAT_VERSION, model }, (_, value) => {
    if (!(value instanceof Int32Array || value instanceof Float32Array)) return value;
    const reference: ArrayReference = {
      $array: value instanceof Int32Array ? 'int32' : 'float32',
      offset,
      length: value.length,
    };
    arrays.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    offset += value.byteLength;
    return reference;
  });
  const headerBytes = Buffer.byteLength(header);
  // Spaces pad the header, so that the arrays can be used where they lie.
  const padded = Buffer.from(header + ' '.repeat(-headerBytes & 3));
  const prefix = Buffer.alloc(PREFIX_BYTES, MAGIC);
  prefix.writeUInt32LE(padded.length, MAGIC.length);
  const parts = [prefix, padded, ...arrays];
  return Buffer.concat([...parts, checksum(parts)]);
}

/** `name` says in an error which file is at fault. */
export function decodeModel<Model>(file: Buffer, name: string): Model {
  const body = file.subarray(0, -CHECKSUM_BYTES);
  if (
    !file.subarray(0, MAGIC.length).equals(Buffer.from(MAGIC)) ||
    !checksum([body]).equals(file.subarray(body.length))
  ) {
    throw new WorkspaceError(`The model ${name} is damaged. Restore it, or run or train again to replace it.`);
  }
  const arraysAt = PREFIX_BYTES + file.readUInt32LE(MAGIC.length);
  const header = file.toString('utf8', PREFIX_BYTES, arraysAt);
  const version = JSON.parse(header).format_version;
  if (version > MODEL_FORMAT_VERSION) {
    throw new WorkspaceError(
      `The model ${name} has format_version ${version}, and this release reads up to ${MODEL_FORMAT_VERSION}. Upgrade reviewops.`,
    );
  }
  const aligned = file.byteOffset % 4 === 0 ? file : new Uint8Array(file);
  return JSON.parse(header, (_, value) => {
    if (value?.$array === undefined) return value;
    const { $array, offset, length } = value as ArrayReference;
    return new ARRAY_TYPES[$array](aligned.buffer as ArrayBuffer, aligned.byteOffset + arraysAt + offset, length);
  }).model;
}

/** Names a model by its content. */
export function modelDigest(file: Buffer): string {
  return file.toString('hex', file.length - CHECKSUM_BYTES, file.length - CHECKSUM_BYTES + 8);
}

function checksum(parts: Uint8Array[]): Buffer {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest();
}
