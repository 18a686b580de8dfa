// Turns a method's messages between binary and the JSON and text formats, so that a server's
// handlers know only binary. It needs all of protobufjs, so clients do not import it.

import protojson from 'protobufjs/ext/protojson.js';
import textformat from 'protobufjs/ext/textformat.js';
import protobuf from 'protobufjs/light.js';
import schema from './generated/schema.json' with { type: 'json' };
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
