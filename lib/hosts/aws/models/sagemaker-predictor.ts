import { InvokeEndpointCommand, SageMakerRuntimeClient } from '@aws-sdk/client-sagemaker-runtime';
import type { Predictions, Predictor, Role } from '../../../api/predictor';
import { unavailable } from '../../../api/problems';
import type { ReviewText } from '../../../reviews/review';
import { endpointName } from './slots';

/** A challenger's wait and then the champion's fit within API Gateway's 30 seconds. */
const WAIT_MILLISECONDS: Record<Role, number> = { challenger: 10_000, category: 15_000, sentiment: 15_000 };
const RETRY_SECONDS = 10;

/** An endpoint that is waking, busy, or not yet created after the first run. */
function isTemporary({ name, message }: Error): boolean {
  const names = ['ModelNotReadyException', 'ThrottlingException', 'ServiceUnavailable', 'AbortError', 'TimeoutError'];
  return names.includes(name) || (name.startsWith('Validation') && /not found|could not find/i.test(message));
}

/** A deployment's serverless endpoints. */
export class SageMakerPredictor implements Predictor {
  constructor(
    private readonly deployment: string,
    private readonly runtime = new SageMakerRuntimeClient({}),
  ) {}

  async predict(role: Role, modelId: string, reviews: ReviewText[]): Promise<Predictions> {
    const EndpointName = endpointName(this.deployment, role);
    const texts = reviews.map(({ review_headline, review_body }) => ({ review_headline, review_body }));
    const request = { EndpointName, ContentType: 'application/json', Body: JSON.stringify({ reviews: texts }) };
    const { Body } = await this.runtime
      .send(new InvokeEndpointCommand(request), { abortSignal: AbortSignal.timeout(WAIT_MILLISECONDS[role]) })
      .catch((error: Error) => {
        throw isTemporary(error) ? unavailable(`The ${role} model is waking or busy.`, RETRY_SECONDS) : error;
      });
    const predictions: Predictions = JSON.parse(Body.transformToString());
    // The last champion may answer until its endpoint has changed, but no other model may pass for the challenger.
    if (role === 'challenger' && predictions.model_id !== modelId) {
      throw new Error(`The endpoint ${EndpointName} serves ${predictions.model_id}, and should serve ${modelId}.`);
    }
    return predictions;
  }
}
