import { z } from 'zod';

/** A model of the Hugging Face hub, fixed to the byte. */
export const pinnedModelSchema = z.object({
  repository: z.string(),
  commit: z.string().regex(/^[0-9a-f]{40}$/),
  files: z.array(
    z.object({
      path: z.string(),
      /** For showing progress only. */
      bytes: z.int(),
      /** SHA-256; or, for a small file of a model that is not listed here, Git's id, which is all the hub states. */
      checksum: z.string().regex(/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/),
    }),
  ),
});

export type PinnedModel = z.infer<typeof pinnedModelSchema>;
export type PinnedFile = PinnedModel['files'][number];

export const KNOWN_MODELS: Readonly<Record<string, PinnedModel>> = {
  english: {
    repository: 'Xenova/all-MiniLM-L6-v2',
    commit: '751bff37182d3f1213fa05d7196b954e230abad9',
    files: [
      {
        path: 'onnx/model_quantized.onnx',
        bytes: 22_972_370,
        checksum: 'afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1',
      },
      {
        path: 'tokenizer.json',
        bytes: 711_661,
        checksum: 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0',
      },
      {
        path: 'tokenizer_config.json',
        bytes: 366,
        checksum: '9261e7d79b44c8195c1cada2b453e55b00aeb81e907a6664974b4d7776172ab3',
      },
    ],
  },
  multilingual: {
    repository: 'sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2',
    commit: 'e8f8c211226b894fcb81acc59f3b34ba3efd5f42',
    files: [
      {
        path: 'onnx/model_quint8_avx2.onnx',
        bytes: 118_000_000,
        checksum: '98a01d88b7de996cdea58c32ca71208c09968d143798814b2ea09d3439dc334f',
      },
      {
        path: 'tokenizer.json',
        bytes: 9_081_518,
        checksum: '2c3387be76557bd40970cec13153b3bbf80407865484b209e655e5e4729076b8',
      },
      {
        path: 'tokenizer_config.json',
        bytes: 526,
        checksum: '5036ea374ffedd706e3bef33e2e0d6953cb868ef8a490e76e32ba0faa37a6b9b',
      },
    ],
  },
};
