import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { temporaryFolder } from '../support/temporary';
import { describeStore } from './store-contract';

// test/cloud/s3-store.test.ts holds S3 to the same contract.
describeStore('a folder', () => new FolderStore(temporaryFolder()));
