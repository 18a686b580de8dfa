import { quote } from '@logdog/base';
import { HttpError } from '@logdog/http';
import { PRPC_MEDIA_TYPES, type PrpcFormat } from '@logdog/wire';

/** The order of this list breaks ties in `Accept`. */
const FORMATS: PrpcFormat[] = ['binary', 'json', 'text'];
const CHOICES = Object.values(PRPC_MEDIA_TYPES).map(quote).join(' or ');

function parseMediaType(text: string): { format: PrpcFormat | undefined; quality: number } {
  const [type = '', ...rest] = text.toLowerCase().split(';');
  const parameters = new Map(
    rest.map((parameter) => {
      const [key = '', value = ''] = parameter.split('=');
      return [key.trim(), value.trim().replaceAll('"', '')];
    }),
  );
  const quality = Number(parameters.get('q') ?? 1);
  switch (type.trim()) {
    case 'application/json':
      return { format: 'json', quality };
    case 'application/prpc': {
      const encoding = parameters.get('encoding') ?? 'binary';
      return { format: FORMATS.find((format) => format === encoding), quality };
    }
    case '*/*':
    case 'application/*':
    case 'application/grpc':
      return { format: 'binary', quality };
    default:
      return { format: undefined, quality };
  }
}

export function requestFormat(contentType = ''): PrpcFormat {
  const format = contentType === '' ? 'binary' : parseMediaType(contentType).format;
  if (format) return format;
  throw new HttpError(415, `The Content-Type ${quote(contentType)} is not pRPC: send ${CHOICES}.`);
}

export function responseFormat(accept = ''): PrpcFormat {
  if (accept === '') return 'binary';
  const offers = accept.split(',').map(parseMediaType);
  const [best] = FORMATS.flatMap((format) =>
    offers.filter((offer) => offer.format === format && offer.quality > 0),
  ).sort((a, b) => b.quality - a.quality);
  if (best?.format) return best.format;
  throw new HttpError(406, `Accept is ${quote(accept)}, which pRPC lacks: accept ${CHOICES}.`);
}
