// Everything that needs the whole schema: converting messages between binary and the JSON and text formats, so that
// a server's handlers know only binary, and describing the API. Clients do not import this file.

import protojson from 'protobufjs/ext/protojson.js';
import textformat from 'protobufjs/ext/textformat.js';
import protobuf from 'protobufjs/light.js';
import { repeatedField } from './fields.ts';
import descriptors from './generated/descriptors.json' with { type: 'json' };
import { luci } from './generated/messages.js';
import schema from './generated/schema.json' with { type: 'json' };
import { encode } from './messages.ts';
import type { PrpcFormat } from './prpc.ts';
import { asBuffer } from './runtime.ts';

const root = protobuf.Root.fromJSON(schema).resolveAll();

function typesOf(methodName: string): { request: protobuf.Type; response: protobuf.Type } {
  const [service = '', name = ''] = methodName.split('/');
  const method = root.lookupService(service).methods[name];
  if (!method?.resolvedRequestType || !method.resolvedResponseType) {
    throw new Error(`${methodName} is not in protos/.`);
  }
  return { request: method.resolvedRequestType, response: method.resolvedResponseType };
}

export function requestToBinary(method: string, format: PrpcFormat, body: Buffer): Buffer {
  if (format === 'binary') return body;
  const type = typesOf(method).request;
  // TextDecoder, unlike toString, drops a byte-order mark.
  const text = new TextDecoder().decode(body);
  const message =
    format === 'json'
      ? protojson.fromJsonString(type, text, { ignoreUnknownFields: true })
      : textformat.fromText(type, text);
  return asBuffer(type.encode(message).finish());
}

export function responseFromBinary(method: string, format: PrpcFormat, body: Buffer): Buffer {
  if (format === 'binary') return body;
  const type = typesOf(method).response;
  const message = type.decode(body);
  if (format === 'text') return Buffer.from(textformat.toText(type, message));
  // The first line keeps a foreign page from running the answer as a script.
  return Buffer.from(`)]}'\n${protojson.toJsonString(type, message)}\n`);
}

/** A `luci.prpc.ErrorDetails` as a `google.protobuf.Any`, for `X-Prpc-Status-Details-Bin`. */
export function encodeErrorDetails(format: PrpcFormat, details: luci.prpc.ErrorDetails): Buffer {
  const type = root.lookupType('luci.prpc.ErrorDetails');
  const url = `type.googleapis.com/${type.fullName.slice(1)}`;
  const value = encode(luci.prpc.ErrorDetails, details);
  if (format === 'binary')
    return Buffer.concat([...repeatedField(1, [Buffer.from(url)]), ...repeatedField(2, [value])]);
  if (format === 'text')
    return Buffer.from(`[${url}] {\n${textformat.toText(type, type.decode(value))}\n}`);
  const fields = protojson.toJson(type, type.decode(value)) as object;
  return Buffer.from(JSON.stringify({ '@type': url, ...fields }));
}

/** The files of protos/ that hold the API, and those they import, as encoded FileDescriptorProtos. */
export function fileDescriptors(): Buffer[] {
  return Object.values(descriptors).map((file) => Buffer.from(file, 'base64'));
}

/** An encoded `discovery.DescribeResponse`. */
export function describeServices(services: string[]): Buffer {
  const set = Buffer.concat(repeatedField(1, fileDescriptors()));
  const names = services.toSorted().map((name) => Buffer.from(name));
  return Buffer.concat([...repeatedField(1, [set]), ...repeatedField(2, names)]);
}
