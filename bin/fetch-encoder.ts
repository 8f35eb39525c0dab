// Fetches an encoder for a deployment, and prints it or the reason why not. The CDK cannot wait, so it runs this.
import { obtainEncoder } from '../lib/hosts/encoder/obtain';
import { shelfOf } from '../lib/hosts/encoder/shelf';

void shelfOf((name) => obtainEncoder(name, { isForElsewhere: true }))
  .obtain(process.argv[2])
  .then((outcome) => console.log(JSON.stringify(outcome)));
