import { z } from 'zod';
import { messageOf } from '../../support/errors';
import { EncoderUnavailableError, isEncoderUnavailable } from './errors';
import { type PinnedModel, pinnedModelSchema } from './known-models';
import { modelFilesOf } from './model-files';

const DEFAULT_ENDPOINT = 'https://huggingface.co';
const DEFAULT_STALL_MS = 20_000;
/** The hub answers 401 for a repository that does not exist, so as not to give private ones away. */
const NOT_THERE = [401, 403, 404];
const OR_A_FOLDER = 'or name a folder that holds the model.';

const revisionSchema = z.object({ sha: pinnedModelSchema.shape.commit });
const { checksum } = pinnedModelSchema.shape.files.element.shape;
const treeSchema = z.array(
  z.object({ path: z.string(), size: z.int(), oid: checksum, lfs: z.object({ oid: checksum }).optional() }),
);

/** Reads from the Hugging Face hub, or from the mirror that HF_ENDPOINT names. */
export class Hub {
  private readonly endpoint: string;
  private readonly isOffline: boolean;

  constructor(
    env: NodeJS.ProcessEnv,
    private readonly stallMs = DEFAULT_STALL_MS,
  ) {
    this.endpoint = (env.HF_ENDPOINT || DEFAULT_ENDPOINT).replace(/\/+$/, '');
    this.isOffline = /^(?:1|true|yes|on)$/i.test(env.HF_HUB_OFFLINE ?? '');
  }

  /** A repository as its main branch is now, with the checksums that the hub states. */
  async pin(repository: string): Promise<PinnedModel> {
    const { sha: commit } = await this.ask(repository, 'revision/main', revisionSchema);
    const tree = await this.ask(repository, `tree/${commit}?recursive=true`, treeSchema);
    const paths = modelFilesOf(repository, (path) => tree.some((entry) => entry.path === path));
    const files = tree
      .filter(({ path }) => paths.includes(path))
      .map(({ path, size, oid, lfs }) => ({ path, bytes: size, checksum: lfs?.oid ?? oid }));
    return { repository, commit, files };
  }

  download({ repository, commit }: PinnedModel, path: string): AsyncGenerator<Uint8Array> {
    return this.chunksOf(`${repository}/resolve/${commit}/${path}`, `${path} of ${repository}`);
  }

  private async ask<Answer>(repository: string, question: string, schema: z.ZodType<Answer>): Promise<Answer> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of this.chunksOf(`api/models/${repository}/${question}`, repository)) chunks.push(chunk);
    try {
      return schema.parse(JSON.parse(Buffer.concat(chunks).toString()));
    } catch (error) {
      throw this.unreachable(repository, 'the answer is not that of a model hub', error);
    }
  }

  /** A slow line may take as long as it needs: only silence ends the wait. */
  private async *chunksOf(path: string, what: string): AsyncGenerator<Uint8Array> {
    if (this.isOffline) {
      const reason = `The cache lacks ${what}, and HF_HUB_OFFLINE is set.`;
      throw new EncoderUnavailableError('offline', reason, `Unset it for one run, ${OR_A_FOLDER}`);
    }
    const request = new AbortController();
    const silence = setTimeout(() => request.abort(), this.stallMs);
    try {
      const response = await fetch(`${this.endpoint}/${path}`, { signal: request.signal });
      if (NOT_THERE.includes(response.status)) {
        const reason = `${this.endpoint} does not offer ${what} (HTTP ${response.status}).`;
        throw new EncoderUnavailableError('missing', reason, `Check the name and HF_ENDPOINT, ${OR_A_FOLDER}`);
      }
      if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`);
      const reader = response.body.getReader();
      for (let part = await reader.read(); !part.done; part = await reader.read()) {
        silence.refresh();
        yield part.value;
      }
    } catch (error) {
      if (isEncoderUnavailable(error)) throw error;
      const why = request.signal.aborted
        ? `nothing came for ${this.stallMs / 1000} s`
        : messageOf((error as Error).cause ?? error) || 'no connection';
      throw this.unreachable(what, why, error);
    } finally {
      clearTimeout(silence);
      request.abort();
    }
  }

  private unreachable(what: string, why: string, cause: unknown): EncoderUnavailableError {
    const reason = `Could not fetch ${what} from ${this.endpoint}: ${why}.`;
    const remedy = `Run again with the network on, set HF_ENDPOINT to a mirror, ${OR_A_FOLDER}`;
    return new EncoderUnavailableError('network', reason, remedy, cause);
  }
}
