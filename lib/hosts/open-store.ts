import type { ObjectStore } from '../workspace/ports';
import { FolderStore } from './local/storage/folder-store';

/** The workspace that `-w` names, a folder or `s3://bucket/prefix`, without its lock. */
export async function openStore(workspace: string): Promise<ObjectStore> {
  if (!workspace.startsWith('s3://')) return new FolderStore(workspace);
  return (await import('./aws/storage/open-bucket')).openBucket(workspace);
}
