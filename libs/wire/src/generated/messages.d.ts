import * as $protobuf from "../runtime.ts";
import Long = require("long");

/** Namespace grpc. */
export namespace grpc {

    /** Namespace health. */
    namespace health {

        /** Namespace v1. */
        namespace v1 {

            /**
             * Properties of a HealthCheckRequest.
             * @deprecated Use grpc.health.v1.HealthCheckRequest.$Properties instead.
             */
            interface IHealthCheckRequest extends grpc.health.v1.HealthCheckRequest.$Properties {
            }

            /** Represents a HealthCheckRequest. */
            class HealthCheckRequest {

                /**
                 * Constructs a new HealthCheckRequest.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: grpc.health.v1.HealthCheckRequest.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** HealthCheckRequest service. */
                service: string;

                /**
                 * Encodes the specified HealthCheckRequest message. Does not implicitly {@link grpc.health.v1.HealthCheckRequest.verify|verify} messages.
                 * @param message HealthCheckRequest message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: grpc.health.v1.HealthCheckRequest, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a HealthCheckRequest message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {grpc.health.v1.HealthCheckRequest & grpc.health.v1.HealthCheckRequest.$Shape} HealthCheckRequest
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): grpc.health.v1.HealthCheckRequest & grpc.health.v1.HealthCheckRequest.$Shape;
            }

            namespace HealthCheckRequest {

                /** Properties of a HealthCheckRequest. */
                interface $Properties {

                    /** HealthCheckRequest service */
                    service?: (string|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a HealthCheckRequest. */
                type $Shape = grpc.health.v1.HealthCheckRequest.$Properties;
            }

            /**
             * Properties of a HealthCheckResponse.
             * @deprecated Use grpc.health.v1.HealthCheckResponse.$Properties instead.
             */
            interface IHealthCheckResponse extends grpc.health.v1.HealthCheckResponse.$Properties {
            }

            /** Represents a HealthCheckResponse. */
            class HealthCheckResponse {

                /**
                 * Constructs a new HealthCheckResponse.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: grpc.health.v1.HealthCheckResponse.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** HealthCheckResponse status. */
                status: grpc.health.v1.HealthCheckResponse.ServingStatus;

                /**
                 * Encodes the specified HealthCheckResponse message. Does not implicitly {@link grpc.health.v1.HealthCheckResponse.verify|verify} messages.
                 * @param message HealthCheckResponse message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: grpc.health.v1.HealthCheckResponse, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a HealthCheckResponse message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {grpc.health.v1.HealthCheckResponse & grpc.health.v1.HealthCheckResponse.$Shape} HealthCheckResponse
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): grpc.health.v1.HealthCheckResponse & grpc.health.v1.HealthCheckResponse.$Shape;
            }

            namespace HealthCheckResponse {

                /** Properties of a HealthCheckResponse. */
                interface $Properties {

                    /** HealthCheckResponse status */
                    status?: (grpc.health.v1.HealthCheckResponse.ServingStatus|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a HealthCheckResponse. */
                type $Shape = grpc.health.v1.HealthCheckResponse.$Properties;

                /** ServingStatus enum. */
                enum ServingStatus {

                    /** UNKNOWN value */
                    UNKNOWN = 0,

                    /** SERVING value */
                    SERVING = 1,

                    /** NOT_SERVING value */
                    NOT_SERVING = 2,

                    /** SERVICE_UNKNOWN value */
                    SERVICE_UNKNOWN = 3
                }
            }
        }
    }
}

/** Namespace logdog. */
export namespace logdog {

    /**
     * Properties of a Grant.
     * @deprecated Use logdog.Grant.$Properties instead.
     */
    interface IGrant extends logdog.Grant.$Properties {
    }

    /** Represents a Grant. */
    class Grant {

        /**
         * Constructs a new Grant.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.Grant.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Grant role. */
        role: string;

        /** Grant project. */
        project: string;

        /** Grant realm. */
        realm: string;

        /**
         * Encodes the specified Grant message. Does not implicitly {@link logdog.Grant.verify|verify} messages.
         * @param message Grant message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.Grant, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Grant message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.Grant & logdog.Grant.$Shape} Grant
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.Grant & logdog.Grant.$Shape;
    }

    namespace Grant {

        /** Properties of a Grant. */
        interface $Properties {

            /** Grant role */
            role?: (string|null);

            /** Grant project */
            project?: (string|null);

            /** Grant realm */
            realm?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Grant. */
        type $Shape = logdog.Grant.$Properties;
    }

    /**
     * Properties of an Identity.
     * @deprecated Use logdog.Identity.$Properties instead.
     */
    interface IIdentity extends logdog.Identity.$Properties {
    }

    /** Represents an Identity. */
    class Identity {

        /**
         * Constructs a new Identity.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.Identity.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Identity name. */
        name: string;

        /** Identity grants. */
        grants: logdog.Grant[];

        /**
         * Encodes the specified Identity message. Does not implicitly {@link logdog.Identity.verify|verify} messages.
         * @param message Identity message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.Identity, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes an Identity message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.Identity & logdog.Identity.$Shape} Identity
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.Identity & logdog.Identity.$Shape;
    }

    namespace Identity {

        /** Properties of an Identity. */
        interface $Properties {

            /** Identity name */
            name?: (string|null);

            /** Identity grants */
            grants?: (logdog.Grant[]|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of an Identity. */
        type $Shape = logdog.Identity.$Properties;
    }

    /**
     * Properties of a Token.
     * @deprecated Use logdog.Token.$Properties instead.
     */
    interface IToken extends logdog.Token.$Properties {
    }

    /** Represents a Token. */
    class Token {

        /**
         * Constructs a new Token.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.Token.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Token id. */
        id: string;

        /** Token name. */
        name: string;

        /** Token kind. */
        kind: logdog.Token.Kind;

        /** Token grants. */
        grants: logdog.Grant[];

        /** Token createdBy. */
        createdBy: string;

        /** Token created. */
        created?: (google.protobuf.Timestamp|null);

        /** Token expires. */
        expires?: (google.protobuf.Timestamp|null);

        /**
         * Encodes the specified Token message. Does not implicitly {@link logdog.Token.verify|verify} messages.
         * @param message Token message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.Token, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Token message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.Token & logdog.Token.$Shape} Token
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.Token & logdog.Token.$Shape;
    }

    namespace Token {

        /** Properties of a Token. */
        interface $Properties {

            /** Token id */
            id?: (string|null);

            /** Token name */
            name?: (string|null);

            /** Token kind */
            kind?: (logdog.Token.Kind|null);

            /** Token grants */
            grants?: (logdog.Grant[]|null);

            /** Token createdBy */
            createdBy?: (string|null);

            /** Token created */
            created?: (google.protobuf.Timestamp|null);

            /** Token expires */
            expires?: (google.protobuf.Timestamp|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Token. */
        type $Shape = logdog.Token.$Properties;

        /** Kind enum. */
        enum Kind {

            /** API value */
            API = 0,

            /** PERSONAL value */
            PERSONAL = 1,

            /** SESSION value */
            SESSION = 2
        }
    }

    /**
     * Properties of a CreateTokenRequest.
     * @deprecated Use logdog.CreateTokenRequest.$Properties instead.
     */
    interface ICreateTokenRequest extends logdog.CreateTokenRequest.$Properties {
    }

    /** Represents a CreateTokenRequest. */
    class CreateTokenRequest {

        /**
         * Constructs a new CreateTokenRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.CreateTokenRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** CreateTokenRequest name. */
        name: string;

        /** CreateTokenRequest grants. */
        grants: logdog.Grant[];

        /** CreateTokenRequest lifetime. */
        lifetime?: (google.protobuf.Duration|null);

        /**
         * Encodes the specified CreateTokenRequest message. Does not implicitly {@link logdog.CreateTokenRequest.verify|verify} messages.
         * @param message CreateTokenRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.CreateTokenRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a CreateTokenRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.CreateTokenRequest & logdog.CreateTokenRequest.$Shape} CreateTokenRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.CreateTokenRequest & logdog.CreateTokenRequest.$Shape;
    }

    namespace CreateTokenRequest {

        /** Properties of a CreateTokenRequest. */
        interface $Properties {

            /** CreateTokenRequest name */
            name?: (string|null);

            /** CreateTokenRequest grants */
            grants?: (logdog.Grant[]|null);

            /** CreateTokenRequest lifetime */
            lifetime?: (google.protobuf.Duration|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a CreateTokenRequest. */
        type $Shape = logdog.CreateTokenRequest.$Properties;
    }

    /**
     * Properties of a CreateTokenResponse.
     * @deprecated Use logdog.CreateTokenResponse.$Properties instead.
     */
    interface ICreateTokenResponse extends logdog.CreateTokenResponse.$Properties {
    }

    /** Represents a CreateTokenResponse. */
    class CreateTokenResponse {

        /**
         * Constructs a new CreateTokenResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.CreateTokenResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** CreateTokenResponse token. */
        token?: (logdog.Token|null);

        /** CreateTokenResponse secret. */
        secret: string;

        /**
         * Encodes the specified CreateTokenResponse message. Does not implicitly {@link logdog.CreateTokenResponse.verify|verify} messages.
         * @param message CreateTokenResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.CreateTokenResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a CreateTokenResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.CreateTokenResponse & logdog.CreateTokenResponse.$Shape} CreateTokenResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.CreateTokenResponse & logdog.CreateTokenResponse.$Shape;
    }

    namespace CreateTokenResponse {

        /** Properties of a CreateTokenResponse. */
        interface $Properties {

            /** CreateTokenResponse token */
            token?: (logdog.Token|null);

            /** CreateTokenResponse secret */
            secret?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a CreateTokenResponse. */
        type $Shape = logdog.CreateTokenResponse.$Properties;
    }

    /**
     * Properties of a ListTokensRequest.
     * @deprecated Use logdog.ListTokensRequest.$Properties instead.
     */
    interface IListTokensRequest extends logdog.ListTokensRequest.$Properties {
    }

    /** Represents a ListTokensRequest. */
    class ListTokensRequest {

        /**
         * Constructs a new ListTokensRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ListTokensRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ListTokensRequest next. */
        next: string;

        /**
         * Encodes the specified ListTokensRequest message. Does not implicitly {@link logdog.ListTokensRequest.verify|verify} messages.
         * @param message ListTokensRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ListTokensRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ListTokensRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ListTokensRequest & logdog.ListTokensRequest.$Shape} ListTokensRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListTokensRequest & logdog.ListTokensRequest.$Shape;
    }

    namespace ListTokensRequest {

        /** Properties of a ListTokensRequest. */
        interface $Properties {

            /** ListTokensRequest next */
            next?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ListTokensRequest. */
        type $Shape = logdog.ListTokensRequest.$Properties;
    }

    /**
     * Properties of a ListTokensResponse.
     * @deprecated Use logdog.ListTokensResponse.$Properties instead.
     */
    interface IListTokensResponse extends logdog.ListTokensResponse.$Properties {
    }

    /** Represents a ListTokensResponse. */
    class ListTokensResponse {

        /**
         * Constructs a new ListTokensResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ListTokensResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ListTokensResponse tokens. */
        tokens: logdog.Token[];

        /** ListTokensResponse next. */
        next: string;

        /**
         * Encodes the specified ListTokensResponse message. Does not implicitly {@link logdog.ListTokensResponse.verify|verify} messages.
         * @param message ListTokensResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ListTokensResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ListTokensResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ListTokensResponse & logdog.ListTokensResponse.$Shape} ListTokensResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListTokensResponse & logdog.ListTokensResponse.$Shape;
    }

    namespace ListTokensResponse {

        /** Properties of a ListTokensResponse. */
        interface $Properties {

            /** ListTokensResponse tokens */
            tokens?: (logdog.Token[]|null);

            /** ListTokensResponse next */
            next?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ListTokensResponse. */
        type $Shape = logdog.ListTokensResponse.$Properties;
    }

    /**
     * Properties of a RevokeTokenRequest.
     * @deprecated Use logdog.RevokeTokenRequest.$Properties instead.
     */
    interface IRevokeTokenRequest extends logdog.RevokeTokenRequest.$Properties {
    }

    /** Represents a RevokeTokenRequest. */
    class RevokeTokenRequest {

        /**
         * Constructs a new RevokeTokenRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.RevokeTokenRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** RevokeTokenRequest id. */
        id: string;

        /**
         * Encodes the specified RevokeTokenRequest message. Does not implicitly {@link logdog.RevokeTokenRequest.verify|verify} messages.
         * @param message RevokeTokenRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.RevokeTokenRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a RevokeTokenRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.RevokeTokenRequest & logdog.RevokeTokenRequest.$Shape} RevokeTokenRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.RevokeTokenRequest & logdog.RevokeTokenRequest.$Shape;
    }

    namespace RevokeTokenRequest {

        /** Properties of a RevokeTokenRequest. */
        interface $Properties {

            /** RevokeTokenRequest id */
            id?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a RevokeTokenRequest. */
        type $Shape = logdog.RevokeTokenRequest.$Properties;
    }

    /**
     * Properties of a SetPurgedRequest.
     * @deprecated Use logdog.SetPurgedRequest.$Properties instead.
     */
    interface ISetPurgedRequest extends logdog.SetPurgedRequest.$Properties {
    }

    /** Represents a SetPurgedRequest. */
    class SetPurgedRequest {

        /**
         * Constructs a new SetPurgedRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.SetPurgedRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** SetPurgedRequest project. */
        project: string;

        /** SetPurgedRequest path. */
        path: string;

        /** SetPurgedRequest purged. */
        purged: boolean;

        /**
         * Encodes the specified SetPurgedRequest message. Does not implicitly {@link logdog.SetPurgedRequest.verify|verify} messages.
         * @param message SetPurgedRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.SetPurgedRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a SetPurgedRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.SetPurgedRequest & logdog.SetPurgedRequest.$Shape} SetPurgedRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.SetPurgedRequest & logdog.SetPurgedRequest.$Shape;
    }

    namespace SetPurgedRequest {

        /** Properties of a SetPurgedRequest. */
        interface $Properties {

            /** SetPurgedRequest project */
            project?: (string|null);

            /** SetPurgedRequest path */
            path?: (string|null);

            /** SetPurgedRequest purged */
            purged?: (boolean|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a SetPurgedRequest. */
        type $Shape = logdog.SetPurgedRequest.$Properties;
    }

    /**
     * Properties of a ListQueuesRequest.
     * @deprecated Use logdog.ListQueuesRequest.$Properties instead.
     */
    interface IListQueuesRequest extends logdog.ListQueuesRequest.$Properties {
    }

    /** Represents a ListQueuesRequest. */
    class ListQueuesRequest {

        /**
         * Constructs a new ListQueuesRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ListQueuesRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /**
         * Encodes the specified ListQueuesRequest message. Does not implicitly {@link logdog.ListQueuesRequest.verify|verify} messages.
         * @param message ListQueuesRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ListQueuesRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ListQueuesRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ListQueuesRequest & logdog.ListQueuesRequest.$Shape} ListQueuesRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListQueuesRequest & logdog.ListQueuesRequest.$Shape;
    }

    namespace ListQueuesRequest {

        /** Properties of a ListQueuesRequest. */
        interface $Properties {

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ListQueuesRequest. */
        type $Shape = logdog.ListQueuesRequest.$Properties;
    }

    /**
     * Properties of a ListQueuesResponse.
     * @deprecated Use logdog.ListQueuesResponse.$Properties instead.
     */
    interface IListQueuesResponse extends logdog.ListQueuesResponse.$Properties {
    }

    /** Represents a ListQueuesResponse. */
    class ListQueuesResponse {

        /**
         * Constructs a new ListQueuesResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ListQueuesResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ListQueuesResponse queues. */
        queues: logdog.ListQueuesResponse.Queue[];

        /**
         * Encodes the specified ListQueuesResponse message. Does not implicitly {@link logdog.ListQueuesResponse.verify|verify} messages.
         * @param message ListQueuesResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ListQueuesResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ListQueuesResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ListQueuesResponse & logdog.ListQueuesResponse.$Shape} ListQueuesResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListQueuesResponse & logdog.ListQueuesResponse.$Shape;
    }

    namespace ListQueuesResponse {

        /** Properties of a ListQueuesResponse. */
        interface $Properties {

            /** ListQueuesResponse queues */
            queues?: (logdog.ListQueuesResponse.Queue[]|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ListQueuesResponse. */
        type $Shape = logdog.ListQueuesResponse.$Properties;

        /**
         * Properties of a Queue.
         * @deprecated Use logdog.ListQueuesResponse.Queue.$Properties instead.
         */
        interface IQueue extends logdog.ListQueuesResponse.Queue.$Properties {
        }

        /** Represents a Queue. */
        class Queue {

            /**
             * Constructs a new Queue.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.ListQueuesResponse.Queue.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Queue name. */
            name: string;

            /** Queue tasks. */
            tasks: number;

            /** Queue running. */
            running: number;

            /** Queue failed. */
            failed: number;

            /** Queue oldestEta. */
            oldestEta?: (google.protobuf.Timestamp|null);

            /** Queue runLastMinute. */
            runLastMinute: number;

            /** Queue ratePerSecond. */
            ratePerSecond: number;

            /**
             * Encodes the specified Queue message. Does not implicitly {@link logdog.ListQueuesResponse.Queue.verify|verify} messages.
             * @param message Queue message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.ListQueuesResponse.Queue, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Queue message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.ListQueuesResponse.Queue & logdog.ListQueuesResponse.Queue.$Shape} Queue
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListQueuesResponse.Queue & logdog.ListQueuesResponse.Queue.$Shape;
        }

        namespace Queue {

            /** Properties of a Queue. */
            interface $Properties {

                /** Queue name */
                name?: (string|null);

                /** Queue tasks */
                tasks?: (number|null);

                /** Queue running */
                running?: (number|null);

                /** Queue failed */
                failed?: (number|null);

                /** Queue oldestEta */
                oldestEta?: (google.protobuf.Timestamp|null);

                /** Queue runLastMinute */
                runLastMinute?: (number|null);

                /** Queue ratePerSecond */
                ratePerSecond?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Queue. */
            type $Shape = logdog.ListQueuesResponse.Queue.$Properties;
        }
    }

    /**
     * Properties of a ListTasksRequest.
     * @deprecated Use logdog.ListTasksRequest.$Properties instead.
     */
    interface IListTasksRequest extends logdog.ListTasksRequest.$Properties {
    }

    /** Represents a ListTasksRequest. */
    class ListTasksRequest {

        /**
         * Constructs a new ListTasksRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ListTasksRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ListTasksRequest queue. */
        queue: string;

        /** ListTasksRequest onlyFailed. */
        onlyFailed: boolean;

        /** ListTasksRequest next. */
        next: string;

        /**
         * Encodes the specified ListTasksRequest message. Does not implicitly {@link logdog.ListTasksRequest.verify|verify} messages.
         * @param message ListTasksRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ListTasksRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ListTasksRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ListTasksRequest & logdog.ListTasksRequest.$Shape} ListTasksRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListTasksRequest & logdog.ListTasksRequest.$Shape;
    }

    namespace ListTasksRequest {

        /** Properties of a ListTasksRequest. */
        interface $Properties {

            /** ListTasksRequest queue */
            queue?: (string|null);

            /** ListTasksRequest onlyFailed */
            onlyFailed?: (boolean|null);

            /** ListTasksRequest next */
            next?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ListTasksRequest. */
        type $Shape = logdog.ListTasksRequest.$Properties;
    }

    /**
     * Properties of a ListTasksResponse.
     * @deprecated Use logdog.ListTasksResponse.$Properties instead.
     */
    interface IListTasksResponse extends logdog.ListTasksResponse.$Properties {
    }

    /** Represents a ListTasksResponse. */
    class ListTasksResponse {

        /**
         * Constructs a new ListTasksResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ListTasksResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ListTasksResponse tasks. */
        tasks: logdog.ListTasksResponse.Task[];

        /** ListTasksResponse next. */
        next: string;

        /**
         * Encodes the specified ListTasksResponse message. Does not implicitly {@link logdog.ListTasksResponse.verify|verify} messages.
         * @param message ListTasksResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ListTasksResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ListTasksResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ListTasksResponse & logdog.ListTasksResponse.$Shape} ListTasksResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListTasksResponse & logdog.ListTasksResponse.$Shape;
    }

    namespace ListTasksResponse {

        /** Properties of a ListTasksResponse. */
        interface $Properties {

            /** ListTasksResponse tasks */
            tasks?: (logdog.ListTasksResponse.Task[]|null);

            /** ListTasksResponse next */
            next?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ListTasksResponse. */
        type $Shape = logdog.ListTasksResponse.$Properties;

        /**
         * Properties of a Task.
         * @deprecated Use logdog.ListTasksResponse.Task.$Properties instead.
         */
        interface ITask extends logdog.ListTasksResponse.Task.$Properties {
        }

        /** Represents a Task. */
        class Task {

            /**
             * Constructs a new Task.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.ListTasksResponse.Task.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Task name. */
            name: string;

            /** Task classId. */
            classId: string;

            /** Task title. */
            title: string;

            /** Task state. */
            state: logdog.ListTasksResponse.Task.State;

            /** Task eta. */
            eta?: (google.protobuf.Timestamp|null);

            /** Task attempts. */
            attempts: number;

            /** Task lastError. */
            lastError: string;

            /**
             * Encodes the specified Task message. Does not implicitly {@link logdog.ListTasksResponse.Task.verify|verify} messages.
             * @param message Task message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.ListTasksResponse.Task, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Task message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.ListTasksResponse.Task & logdog.ListTasksResponse.Task.$Shape} Task
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListTasksResponse.Task & logdog.ListTasksResponse.Task.$Shape;
        }

        namespace Task {

            /** Properties of a Task. */
            interface $Properties {

                /** Task name */
                name?: (string|null);

                /** Task classId */
                classId?: (string|null);

                /** Task title */
                title?: (string|null);

                /** Task state */
                state?: (logdog.ListTasksResponse.Task.State|null);

                /** Task eta */
                eta?: (google.protobuf.Timestamp|null);

                /** Task attempts */
                attempts?: (number|null);

                /** Task lastError */
                lastError?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Task. */
            type $Shape = logdog.ListTasksResponse.Task.$Properties;

            /** State enum. */
            enum State {

                /** WAITING value */
                WAITING = 0,

                /** RUNNING value */
                RUNNING = 1,

                /** FAILED value */
                FAILED = 2
            }
        }
    }

    /**
     * Properties of a RetryTasksRequest.
     * @deprecated Use logdog.RetryTasksRequest.$Properties instead.
     */
    interface IRetryTasksRequest extends logdog.RetryTasksRequest.$Properties {
    }

    /** Represents a RetryTasksRequest. */
    class RetryTasksRequest {

        /**
         * Constructs a new RetryTasksRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.RetryTasksRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** RetryTasksRequest queue. */
        queue: string;

        /** RetryTasksRequest names. */
        names: string[];

        /**
         * Encodes the specified RetryTasksRequest message. Does not implicitly {@link logdog.RetryTasksRequest.verify|verify} messages.
         * @param message RetryTasksRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.RetryTasksRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a RetryTasksRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.RetryTasksRequest & logdog.RetryTasksRequest.$Shape} RetryTasksRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.RetryTasksRequest & logdog.RetryTasksRequest.$Shape;
    }

    namespace RetryTasksRequest {

        /** Properties of a RetryTasksRequest. */
        interface $Properties {

            /** RetryTasksRequest queue */
            queue?: (string|null);

            /** RetryTasksRequest names */
            names?: (string[]|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a RetryTasksRequest. */
        type $Shape = logdog.RetryTasksRequest.$Properties;
    }

    /**
     * Properties of a PurgeTasksRequest.
     * @deprecated Use logdog.PurgeTasksRequest.$Properties instead.
     */
    interface IPurgeTasksRequest extends logdog.PurgeTasksRequest.$Properties {
    }

    /** Represents a PurgeTasksRequest. */
    class PurgeTasksRequest {

        /**
         * Constructs a new PurgeTasksRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.PurgeTasksRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** PurgeTasksRequest queue. */
        queue: string;

        /** PurgeTasksRequest onlyFailed. */
        onlyFailed: boolean;

        /**
         * Encodes the specified PurgeTasksRequest message. Does not implicitly {@link logdog.PurgeTasksRequest.verify|verify} messages.
         * @param message PurgeTasksRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.PurgeTasksRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a PurgeTasksRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.PurgeTasksRequest & logdog.PurgeTasksRequest.$Shape} PurgeTasksRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.PurgeTasksRequest & logdog.PurgeTasksRequest.$Shape;
    }

    namespace PurgeTasksRequest {

        /** Properties of a PurgeTasksRequest. */
        interface $Properties {

            /** PurgeTasksRequest queue */
            queue?: (string|null);

            /** PurgeTasksRequest onlyFailed */
            onlyFailed?: (boolean|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a PurgeTasksRequest. */
        type $Shape = logdog.PurgeTasksRequest.$Properties;
    }

    /**
     * Properties of a TaskCount.
     * @deprecated Use logdog.TaskCount.$Properties instead.
     */
    interface ITaskCount extends logdog.TaskCount.$Properties {
    }

    /** Represents a TaskCount. */
    class TaskCount {

        /**
         * Constructs a new TaskCount.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.TaskCount.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** TaskCount count. */
        count: number;

        /**
         * Encodes the specified TaskCount message. Does not implicitly {@link logdog.TaskCount.verify|verify} messages.
         * @param message TaskCount message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.TaskCount, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a TaskCount message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.TaskCount & logdog.TaskCount.$Shape} TaskCount
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.TaskCount & logdog.TaskCount.$Shape;
    }

    namespace TaskCount {

        /** Properties of a TaskCount. */
        interface $Properties {

            /** TaskCount count */
            count?: (number|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a TaskCount. */
        type $Shape = logdog.TaskCount.$Properties;
    }

    /**
     * Properties of a VerifyEvent.
     * @deprecated Use logdog.VerifyEvent.$Properties instead.
     */
    interface IVerifyEvent extends logdog.VerifyEvent.$Properties {
    }

    /** Represents a VerifyEvent. */
    class VerifyEvent {

        /**
         * Constructs a new VerifyEvent.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.VerifyEvent.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** VerifyEvent finding. */
        finding?: (logdog.VerifyEvent.Finding|null);

        /** VerifyEvent totals. */
        totals?: (logdog.VerifyEvent.Totals|null);

        /** VerifyEvent error. */
        error?: (logdog.Error|null);

        /** VerifyEvent event. */
        event?: ("finding"|"totals"|"error");

        /**
         * Encodes the specified VerifyEvent message. Does not implicitly {@link logdog.VerifyEvent.verify|verify} messages.
         * @param message VerifyEvent message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.VerifyEvent, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a VerifyEvent message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.VerifyEvent & logdog.VerifyEvent.$Shape} VerifyEvent
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.VerifyEvent & logdog.VerifyEvent.$Shape;
    }

    namespace VerifyEvent {

        /** Properties of a VerifyEvent. */
        interface $Properties {

            /** VerifyEvent finding */
            finding?: (logdog.VerifyEvent.Finding|null);

            /** VerifyEvent totals */
            totals?: (logdog.VerifyEvent.Totals|null);

            /** VerifyEvent error */
            error?: (logdog.Error|null);

            /** VerifyEvent event */
            event?: ("finding"|"totals"|"error");

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Narrowed shape of a VerifyEvent. */
        type $Shape = {
          finding?: logdog.VerifyEvent.Finding.$Shape|null;
          totals?: logdog.VerifyEvent.Totals.$Shape|null;
          error?: logdog.Error.$Shape|null;
          $unknowns?: Uint8Array[];
        } & (
          ({ event?: undefined; finding?: null; totals?: null; error?: null }|{ event?: "finding"; finding: logdog.VerifyEvent.Finding.$Shape; totals?: null; error?: null }|{ event?: "totals"; finding?: null; totals: logdog.VerifyEvent.Totals.$Shape; error?: null }|{ event?: "error"; finding?: null; totals?: null; error: logdog.Error.$Shape })
        );

        /**
         * Properties of a Finding.
         * @deprecated Use logdog.VerifyEvent.Finding.$Properties instead.
         */
        interface IFinding extends logdog.VerifyEvent.Finding.$Properties {
        }

        /** Represents a Finding. */
        class Finding {

            /**
             * Constructs a new Finding.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.VerifyEvent.Finding.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Finding kind. */
            kind: logdog.VerifyEvent.Finding.Kind;

            /** Finding subject. */
            subject: string;

            /** Finding text. */
            text: string;

            /**
             * Encodes the specified Finding message. Does not implicitly {@link logdog.VerifyEvent.Finding.verify|verify} messages.
             * @param message Finding message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.VerifyEvent.Finding, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Finding message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.VerifyEvent.Finding & logdog.VerifyEvent.Finding.$Shape} Finding
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.VerifyEvent.Finding & logdog.VerifyEvent.Finding.$Shape;
        }

        namespace Finding {

            /** Properties of a Finding. */
            interface $Properties {

                /** Finding kind */
                kind?: (logdog.VerifyEvent.Finding.Kind|null);

                /** Finding subject */
                subject?: (string|null);

                /** Finding text */
                text?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Finding. */
            type $Shape = logdog.VerifyEvent.Finding.$Properties;

            /** Kind enum. */
            enum Kind {

                /** DAMAGE value */
                DAMAGE = 0,

                /** ORPHAN value */
                ORPHAN = 1,

                /** INCOMPLETE value */
                INCOMPLETE = 2
            }
        }

        /**
         * Properties of a Totals.
         * @deprecated Use logdog.VerifyEvent.Totals.$Properties instead.
         */
        interface ITotals extends logdog.VerifyEvent.Totals.$Properties {
        }

        /** Represents a Totals. */
        class Totals {

            /**
             * Constructs a new Totals.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.VerifyEvent.Totals.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Totals streams. */
            streams: number;

            /** Totals blocks. */
            blocks: number;

            /** Totals bytes. */
            bytes: number;

            /**
             * Encodes the specified Totals message. Does not implicitly {@link logdog.VerifyEvent.Totals.verify|verify} messages.
             * @param message Totals message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.VerifyEvent.Totals, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Totals message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.VerifyEvent.Totals & logdog.VerifyEvent.Totals.$Shape} Totals
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.VerifyEvent.Totals & logdog.VerifyEvent.Totals.$Shape;
        }

        namespace Totals {

            /** Properties of a Totals. */
            interface $Properties {

                /** Totals streams */
                streams?: (number|null);

                /** Totals blocks */
                blocks?: (number|null);

                /** Totals bytes */
                bytes?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Totals. */
            type $Shape = logdog.VerifyEvent.Totals.$Properties;
        }
    }

    /**
     * Properties of an Error.
     * @deprecated Use logdog.Error.$Properties instead.
     */
    interface IError extends logdog.Error.$Properties {
    }

    /** Represents an Error. */
    class Error {

        /**
         * Constructs a new Error.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.Error.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Error grpcCode. */
        grpcCode: number;

        /** Error transient. */
        transient: boolean;

        /** Error msg. */
        msg: string;

        /**
         * Encodes the specified Error message. Does not implicitly {@link logdog.Error.verify|verify} messages.
         * @param message Error message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.Error, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes an Error message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.Error & logdog.Error.$Shape} Error
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.Error & logdog.Error.$Shape;
    }

    namespace Error {

        /** Properties of an Error. */
        interface $Properties {

            /** Error grpcCode */
            grpcCode?: (number|null);

            /** Error transient */
            transient?: (boolean|null);

            /** Error msg */
            msg?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of an Error. */
        type $Shape = logdog.Error.$Properties;
    }

    /**
     * Properties of an ArchiveRecord.
     * @deprecated Use logdog.ArchiveRecord.$Properties instead.
     */
    interface IArchiveRecord extends logdog.ArchiveRecord.$Properties {
    }

    /** Represents an ArchiveRecord. */
    class ArchiveRecord {

        /**
         * Constructs a new ArchiveRecord.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ArchiveRecord.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ArchiveRecord name. */
        name: string;

        /** ArchiveRecord generation. */
        generation: number;

        /** ArchiveRecord storedBytes. */
        storedBytes: number;

        /** ArchiveRecord logBytes. */
        logBytes: number;

        /** ArchiveRecord entryCount. */
        entryCount: number;

        /** ArchiveRecord endIndex. */
        endIndex: number;

        /** ArchiveRecord gaps. */
        gaps: logpb.Gap[];

        /** ArchiveRecord droppedBytes. */
        droppedBytes: number;

        /** ArchiveRecord filterTailBytes. */
        filterTailBytes: number;

        /** ArchiveRecord sections. */
        sections: logdog.SectionName[];

        /**
         * Encodes the specified ArchiveRecord message. Does not implicitly {@link logdog.ArchiveRecord.verify|verify} messages.
         * @param message ArchiveRecord message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ArchiveRecord, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes an ArchiveRecord message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ArchiveRecord & logdog.ArchiveRecord.$Shape} ArchiveRecord
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ArchiveRecord & logdog.ArchiveRecord.$Shape;
    }

    namespace ArchiveRecord {

        /** Properties of an ArchiveRecord. */
        interface $Properties {

            /** ArchiveRecord name */
            name?: (string|null);

            /** ArchiveRecord generation */
            generation?: (number|null);

            /** ArchiveRecord storedBytes */
            storedBytes?: (number|null);

            /** ArchiveRecord logBytes */
            logBytes?: (number|null);

            /** ArchiveRecord entryCount */
            entryCount?: (number|null);

            /** ArchiveRecord endIndex */
            endIndex?: (number|null);

            /** ArchiveRecord gaps */
            gaps?: (logpb.Gap[]|null);

            /** ArchiveRecord droppedBytes */
            droppedBytes?: (number|null);

            /** ArchiveRecord filterTailBytes */
            filterTailBytes?: (number|null);

            /** ArchiveRecord sections */
            sections?: (logdog.SectionName[]|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of an ArchiveRecord. */
        type $Shape = logdog.ArchiveRecord.$Properties;
    }

    /**
     * Properties of a SectionName.
     * @deprecated Use logdog.SectionName.$Properties instead.
     */
    interface ISectionName extends logdog.SectionName.$Properties {
    }

    /** Represents a SectionName. */
    class SectionName {

        /**
         * Constructs a new SectionName.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.SectionName.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** SectionName kind. */
        kind: string;

        /** SectionName version. */
        version: number;

        /**
         * Encodes the specified SectionName message. Does not implicitly {@link logdog.SectionName.verify|verify} messages.
         * @param message SectionName message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.SectionName, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a SectionName message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.SectionName & logdog.SectionName.$Shape} SectionName
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.SectionName & logdog.SectionName.$Shape;
    }

    namespace SectionName {

        /** Properties of a SectionName. */
        interface $Properties {

            /** SectionName kind */
            kind?: (string|null);

            /** SectionName version */
            version?: (number|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a SectionName. */
        type $Shape = logdog.SectionName.$Properties;
    }

    /**
     * Properties of an InternalLogStreamState.
     * @deprecated Use logdog.InternalLogStreamState.$Properties instead.
     */
    interface IInternalLogStreamState extends logdog.InternalLogStreamState.$Properties {
    }

    /** Represents an InternalLogStreamState. */
    class InternalLogStreamState {

        /**
         * Constructs a new InternalLogStreamState.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.InternalLogStreamState.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** InternalLogStreamState protoVersion. */
        protoVersion: string;

        /** InternalLogStreamState secret. */
        secret: Uint8Array;

        /** InternalLogStreamState terminalIndex. */
        terminalIndex: number;

        /** InternalLogStreamState archived. */
        archived: boolean;

        /** InternalLogStreamState purged. */
        purged: boolean;

        /** InternalLogStreamState runId. */
        runId: string;

        /** InternalLogStreamState endedEmpty. */
        endedEmpty: boolean;

        /** InternalLogStreamState expired. */
        expired: boolean;

        /** InternalLogStreamState archive. */
        archive?: (logdog.ArchiveRecord|null);

        /**
         * Encodes the specified InternalLogStreamState message. Does not implicitly {@link logdog.InternalLogStreamState.verify|verify} messages.
         * @param message InternalLogStreamState message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.InternalLogStreamState, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes an InternalLogStreamState message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.InternalLogStreamState & logdog.InternalLogStreamState.$Shape} InternalLogStreamState
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.InternalLogStreamState & logdog.InternalLogStreamState.$Shape;
    }

    namespace InternalLogStreamState {

        /** Properties of an InternalLogStreamState. */
        interface $Properties {

            /** InternalLogStreamState protoVersion */
            protoVersion?: (string|null);

            /** InternalLogStreamState secret */
            secret?: (Uint8Array|null);

            /** InternalLogStreamState terminalIndex */
            terminalIndex?: (number|null);

            /** InternalLogStreamState archived */
            archived?: (boolean|null);

            /** InternalLogStreamState purged */
            purged?: (boolean|null);

            /** InternalLogStreamState runId */
            runId?: (string|null);

            /** InternalLogStreamState endedEmpty */
            endedEmpty?: (boolean|null);

            /** InternalLogStreamState expired */
            expired?: (boolean|null);

            /** InternalLogStreamState archive */
            archive?: (logdog.ArchiveRecord|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of an InternalLogStreamState. */
        type $Shape = logdog.InternalLogStreamState.$Properties;
    }

    /**
     * Properties of a RegisterStreamRequest.
     * @deprecated Use logdog.RegisterStreamRequest.$Properties instead.
     */
    interface IRegisterStreamRequest extends logdog.RegisterStreamRequest.$Properties {
    }

    /** Represents a RegisterStreamRequest. */
    class RegisterStreamRequest {

        /**
         * Constructs a new RegisterStreamRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.RegisterStreamRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** RegisterStreamRequest project. */
        project: string;

        /** RegisterStreamRequest secret. */
        secret: Uint8Array;

        /** RegisterStreamRequest protoVersion. */
        protoVersion: string;

        /** RegisterStreamRequest desc. */
        desc: Uint8Array;

        /** RegisterStreamRequest terminalIndex. */
        terminalIndex: number;

        /**
         * Encodes the specified RegisterStreamRequest message. Does not implicitly {@link logdog.RegisterStreamRequest.verify|verify} messages.
         * @param message RegisterStreamRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.RegisterStreamRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a RegisterStreamRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.RegisterStreamRequest & logdog.RegisterStreamRequest.$Shape} RegisterStreamRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.RegisterStreamRequest & logdog.RegisterStreamRequest.$Shape;
    }

    namespace RegisterStreamRequest {

        /** Properties of a RegisterStreamRequest. */
        interface $Properties {

            /** RegisterStreamRequest project */
            project?: (string|null);

            /** RegisterStreamRequest secret */
            secret?: (Uint8Array|null);

            /** RegisterStreamRequest protoVersion */
            protoVersion?: (string|null);

            /** RegisterStreamRequest desc */
            desc?: (Uint8Array|null);

            /** RegisterStreamRequest terminalIndex */
            terminalIndex?: (number|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a RegisterStreamRequest. */
        type $Shape = logdog.RegisterStreamRequest.$Properties;
    }

    /**
     * Properties of a RegisterStreamResponse.
     * @deprecated Use logdog.RegisterStreamResponse.$Properties instead.
     */
    interface IRegisterStreamResponse extends logdog.RegisterStreamResponse.$Properties {
    }

    /** Represents a RegisterStreamResponse. */
    class RegisterStreamResponse {

        /**
         * Constructs a new RegisterStreamResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.RegisterStreamResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** RegisterStreamResponse id. */
        id: string;

        /** RegisterStreamResponse state. */
        state?: (logdog.InternalLogStreamState|null);

        /** RegisterStreamResponse error. */
        error?: (logdog.Error|null);

        /**
         * Encodes the specified RegisterStreamResponse message. Does not implicitly {@link logdog.RegisterStreamResponse.verify|verify} messages.
         * @param message RegisterStreamResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.RegisterStreamResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a RegisterStreamResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.RegisterStreamResponse & logdog.RegisterStreamResponse.$Shape} RegisterStreamResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.RegisterStreamResponse & logdog.RegisterStreamResponse.$Shape;
    }

    namespace RegisterStreamResponse {

        /** Properties of a RegisterStreamResponse. */
        interface $Properties {

            /** RegisterStreamResponse id */
            id?: (string|null);

            /** RegisterStreamResponse state */
            state?: (logdog.InternalLogStreamState|null);

            /** RegisterStreamResponse error */
            error?: (logdog.Error|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a RegisterStreamResponse. */
        type $Shape = logdog.RegisterStreamResponse.$Properties;
    }

    /**
     * Properties of a LoadStreamRequest.
     * @deprecated Use logdog.LoadStreamRequest.$Properties instead.
     */
    interface ILoadStreamRequest extends logdog.LoadStreamRequest.$Properties {
    }

    /** Represents a LoadStreamRequest. */
    class LoadStreamRequest {

        /**
         * Constructs a new LoadStreamRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.LoadStreamRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** LoadStreamRequest project. */
        project: string;

        /** LoadStreamRequest id. */
        id: string;

        /** LoadStreamRequest desc. */
        desc: boolean;

        /** LoadStreamRequest runId. */
        runId: string;

        /**
         * Encodes the specified LoadStreamRequest message. Does not implicitly {@link logdog.LoadStreamRequest.verify|verify} messages.
         * @param message LoadStreamRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.LoadStreamRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a LoadStreamRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.LoadStreamRequest & logdog.LoadStreamRequest.$Shape} LoadStreamRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.LoadStreamRequest & logdog.LoadStreamRequest.$Shape;
    }

    namespace LoadStreamRequest {

        /** Properties of a LoadStreamRequest. */
        interface $Properties {

            /** LoadStreamRequest project */
            project?: (string|null);

            /** LoadStreamRequest id */
            id?: (string|null);

            /** LoadStreamRequest desc */
            desc?: (boolean|null);

            /** LoadStreamRequest runId */
            runId?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a LoadStreamRequest. */
        type $Shape = logdog.LoadStreamRequest.$Properties;
    }

    /**
     * Properties of a LoadStreamResponse.
     * @deprecated Use logdog.LoadStreamResponse.$Properties instead.
     */
    interface ILoadStreamResponse extends logdog.LoadStreamResponse.$Properties {
    }

    /** Represents a LoadStreamResponse. */
    class LoadStreamResponse {

        /**
         * Constructs a new LoadStreamResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.LoadStreamResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** LoadStreamResponse state. */
        state?: (logdog.InternalLogStreamState|null);

        /** LoadStreamResponse desc. */
        desc: Uint8Array;

        /** LoadStreamResponse age. */
        age?: (google.protobuf.Duration|null);

        /** LoadStreamResponse archivalKey. */
        archivalKey: Uint8Array;

        /**
         * Encodes the specified LoadStreamResponse message. Does not implicitly {@link logdog.LoadStreamResponse.verify|verify} messages.
         * @param message LoadStreamResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.LoadStreamResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a LoadStreamResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.LoadStreamResponse & logdog.LoadStreamResponse.$Shape} LoadStreamResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.LoadStreamResponse & logdog.LoadStreamResponse.$Shape;
    }

    namespace LoadStreamResponse {

        /** Properties of a LoadStreamResponse. */
        interface $Properties {

            /** LoadStreamResponse state */
            state?: (logdog.InternalLogStreamState|null);

            /** LoadStreamResponse desc */
            desc?: (Uint8Array|null);

            /** LoadStreamResponse age */
            age?: (google.protobuf.Duration|null);

            /** LoadStreamResponse archivalKey */
            archivalKey?: (Uint8Array|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a LoadStreamResponse. */
        type $Shape = logdog.LoadStreamResponse.$Properties;
    }

    /**
     * Properties of a TerminateStreamRequest.
     * @deprecated Use logdog.TerminateStreamRequest.$Properties instead.
     */
    interface ITerminateStreamRequest extends logdog.TerminateStreamRequest.$Properties {
    }

    /** Represents a TerminateStreamRequest. */
    class TerminateStreamRequest {

        /**
         * Constructs a new TerminateStreamRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.TerminateStreamRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** TerminateStreamRequest project. */
        project: string;

        /** TerminateStreamRequest id. */
        id: string;

        /** TerminateStreamRequest secret. */
        secret: Uint8Array;

        /** TerminateStreamRequest terminalIndex. */
        terminalIndex: number;

        /** TerminateStreamRequest runId. */
        runId: string;

        /** TerminateStreamRequest endedEmpty. */
        endedEmpty: boolean;

        /**
         * Encodes the specified TerminateStreamRequest message. Does not implicitly {@link logdog.TerminateStreamRequest.verify|verify} messages.
         * @param message TerminateStreamRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.TerminateStreamRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a TerminateStreamRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.TerminateStreamRequest & logdog.TerminateStreamRequest.$Shape} TerminateStreamRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.TerminateStreamRequest & logdog.TerminateStreamRequest.$Shape;
    }

    namespace TerminateStreamRequest {

        /** Properties of a TerminateStreamRequest. */
        interface $Properties {

            /** TerminateStreamRequest project */
            project?: (string|null);

            /** TerminateStreamRequest id */
            id?: (string|null);

            /** TerminateStreamRequest secret */
            secret?: (Uint8Array|null);

            /** TerminateStreamRequest terminalIndex */
            terminalIndex?: (number|null);

            /** TerminateStreamRequest runId */
            runId?: (string|null);

            /** TerminateStreamRequest endedEmpty */
            endedEmpty?: (boolean|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a TerminateStreamRequest. */
        type $Shape = logdog.TerminateStreamRequest.$Properties;
    }

    /**
     * Properties of an ArchiveStreamRequest.
     * @deprecated Use logdog.ArchiveStreamRequest.$Properties instead.
     */
    interface IArchiveStreamRequest extends logdog.ArchiveStreamRequest.$Properties {
    }

    /** Represents an ArchiveStreamRequest. */
    class ArchiveStreamRequest {

        /**
         * Constructs a new ArchiveStreamRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ArchiveStreamRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ArchiveStreamRequest project. */
        project: string;

        /** ArchiveStreamRequest id. */
        id: string;

        /** ArchiveStreamRequest logEntryCount. */
        logEntryCount: number;

        /** ArchiveStreamRequest terminalIndex. */
        terminalIndex: number;

        /** ArchiveStreamRequest error. */
        error: string;

        /** ArchiveStreamRequest streamUrl. */
        streamUrl: string;

        /** ArchiveStreamRequest streamSize. */
        streamSize: number;

        /** ArchiveStreamRequest indexUrl. */
        indexUrl: string;

        /** ArchiveStreamRequest indexSize. */
        indexSize: number;

        /** ArchiveStreamRequest runId. */
        runId: string;

        /** ArchiveStreamRequest archive. */
        archive?: (logdog.ArchiveRecord|null);

        /**
         * Encodes the specified ArchiveStreamRequest message. Does not implicitly {@link logdog.ArchiveStreamRequest.verify|verify} messages.
         * @param message ArchiveStreamRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ArchiveStreamRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes an ArchiveStreamRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ArchiveStreamRequest & logdog.ArchiveStreamRequest.$Shape} ArchiveStreamRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ArchiveStreamRequest & logdog.ArchiveStreamRequest.$Shape;
    }

    namespace ArchiveStreamRequest {

        /** Properties of an ArchiveStreamRequest. */
        interface $Properties {

            /** ArchiveStreamRequest project */
            project?: (string|null);

            /** ArchiveStreamRequest id */
            id?: (string|null);

            /** ArchiveStreamRequest logEntryCount */
            logEntryCount?: (number|null);

            /** ArchiveStreamRequest terminalIndex */
            terminalIndex?: (number|null);

            /** ArchiveStreamRequest error */
            error?: (string|null);

            /** ArchiveStreamRequest streamUrl */
            streamUrl?: (string|null);

            /** ArchiveStreamRequest streamSize */
            streamSize?: (number|null);

            /** ArchiveStreamRequest indexUrl */
            indexUrl?: (string|null);

            /** ArchiveStreamRequest indexSize */
            indexSize?: (number|null);

            /** ArchiveStreamRequest runId */
            runId?: (string|null);

            /** ArchiveStreamRequest archive */
            archive?: (logdog.ArchiveRecord|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of an ArchiveStreamRequest. */
        type $Shape = logdog.ArchiveStreamRequest.$Properties;
    }

    /**
     * Properties of an UpdateRunRequest.
     * @deprecated Use logdog.UpdateRunRequest.$Properties instead.
     */
    interface IUpdateRunRequest extends logdog.UpdateRunRequest.$Properties {
    }

    /** Represents an UpdateRunRequest. */
    class UpdateRunRequest {

        /**
         * Constructs a new UpdateRunRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.UpdateRunRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** UpdateRunRequest project. */
        project: string;

        /** UpdateRunRequest prefix. */
        prefix: string;

        /** UpdateRunRequest secret. */
        secret: Uint8Array;

        /** UpdateRunRequest status. */
        status?: (logpb.RunStatus|null);

        /**
         * Encodes the specified UpdateRunRequest message. Does not implicitly {@link logdog.UpdateRunRequest.verify|verify} messages.
         * @param message UpdateRunRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.UpdateRunRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes an UpdateRunRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.UpdateRunRequest & logdog.UpdateRunRequest.$Shape} UpdateRunRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.UpdateRunRequest & logdog.UpdateRunRequest.$Shape;
    }

    namespace UpdateRunRequest {

        /** Properties of an UpdateRunRequest. */
        interface $Properties {

            /** UpdateRunRequest project */
            project?: (string|null);

            /** UpdateRunRequest prefix */
            prefix?: (string|null);

            /** UpdateRunRequest secret */
            secret?: (Uint8Array|null);

            /** UpdateRunRequest status */
            status?: (logpb.RunStatus|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of an UpdateRunRequest. */
        type $Shape = logdog.UpdateRunRequest.$Properties;
    }

    /**
     * Properties of a BatchRequest.
     * @deprecated Use logdog.BatchRequest.$Properties instead.
     */
    interface IBatchRequest extends logdog.BatchRequest.$Properties {
    }

    /** Represents a BatchRequest. */
    class BatchRequest {

        /**
         * Constructs a new BatchRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.BatchRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** BatchRequest req. */
        req: logdog.BatchRequest.Entry[];

        /** BatchRequest stores. */
        stores: string[];

        /**
         * Encodes the specified BatchRequest message. Does not implicitly {@link logdog.BatchRequest.verify|verify} messages.
         * @param message BatchRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.BatchRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a BatchRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.BatchRequest & logdog.BatchRequest.$Shape} BatchRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.BatchRequest & logdog.BatchRequest.$Shape;
    }

    namespace BatchRequest {

        /** Properties of a BatchRequest. */
        interface $Properties {

            /** BatchRequest req */
            req?: (logdog.BatchRequest.Entry[]|null);

            /** BatchRequest stores */
            stores?: (string[]|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a BatchRequest. */
        type $Shape = {
          req?: logdog.BatchRequest.Entry.$Shape[]|null;
          stores?: string[]|null;
          $unknowns?: Uint8Array[];
        };

        /**
         * Properties of an Entry.
         * @deprecated Use logdog.BatchRequest.Entry.$Properties instead.
         */
        interface IEntry extends logdog.BatchRequest.Entry.$Properties {
        }

        /** Represents an Entry. */
        class Entry {

            /**
             * Constructs a new Entry.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.BatchRequest.Entry.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Entry registerStream. */
            registerStream?: (logdog.RegisterStreamRequest|null);

            /** Entry loadStream. */
            loadStream?: (logdog.LoadStreamRequest|null);

            /** Entry terminateStream. */
            terminateStream?: (logdog.TerminateStreamRequest|null);

            /** Entry archiveStream. */
            archiveStream?: (logdog.ArchiveStreamRequest|null);

            /** Entry updateRun. */
            updateRun?: (logdog.UpdateRunRequest|null);

            /** Entry value. */
            value?: ("registerStream"|"loadStream"|"terminateStream"|"archiveStream"|"updateRun");

            /**
             * Encodes the specified Entry message. Does not implicitly {@link logdog.BatchRequest.Entry.verify|verify} messages.
             * @param message Entry message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.BatchRequest.Entry, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Entry message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.BatchRequest.Entry & logdog.BatchRequest.Entry.$Shape} Entry
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.BatchRequest.Entry & logdog.BatchRequest.Entry.$Shape;
        }

        namespace Entry {

            /** Properties of an Entry. */
            interface $Properties {

                /** Entry registerStream */
                registerStream?: (logdog.RegisterStreamRequest|null);

                /** Entry loadStream */
                loadStream?: (logdog.LoadStreamRequest|null);

                /** Entry terminateStream */
                terminateStream?: (logdog.TerminateStreamRequest|null);

                /** Entry archiveStream */
                archiveStream?: (logdog.ArchiveStreamRequest|null);

                /** Entry updateRun */
                updateRun?: (logdog.UpdateRunRequest|null);

                /** Entry value */
                value?: ("registerStream"|"loadStream"|"terminateStream"|"archiveStream"|"updateRun");

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Narrowed shape of an Entry. */
            type $Shape = {
              registerStream?: logdog.RegisterStreamRequest.$Shape|null;
              loadStream?: logdog.LoadStreamRequest.$Shape|null;
              terminateStream?: logdog.TerminateStreamRequest.$Shape|null;
              archiveStream?: logdog.ArchiveStreamRequest.$Shape|null;
              updateRun?: logdog.UpdateRunRequest.$Shape|null;
              $unknowns?: Uint8Array[];
            } & (
              ({ value?: undefined; registerStream?: null; loadStream?: null; terminateStream?: null; archiveStream?: null; updateRun?: null }|{ value?: "registerStream"; registerStream: logdog.RegisterStreamRequest.$Shape; loadStream?: null; terminateStream?: null; archiveStream?: null; updateRun?: null }|{ value?: "loadStream"; registerStream?: null; loadStream: logdog.LoadStreamRequest.$Shape; terminateStream?: null; archiveStream?: null; updateRun?: null }|{ value?: "terminateStream"; registerStream?: null; loadStream?: null; terminateStream: logdog.TerminateStreamRequest.$Shape; archiveStream?: null; updateRun?: null }|{ value?: "archiveStream"; registerStream?: null; loadStream?: null; terminateStream?: null; archiveStream: logdog.ArchiveStreamRequest.$Shape; updateRun?: null }|{ value?: "updateRun"; registerStream?: null; loadStream?: null; terminateStream?: null; archiveStream?: null; updateRun: logdog.UpdateRunRequest.$Shape })
            );
        }
    }

    /**
     * Properties of a BatchResponse.
     * @deprecated Use logdog.BatchResponse.$Properties instead.
     */
    interface IBatchResponse extends logdog.BatchResponse.$Properties {
    }

    /** Represents a BatchResponse. */
    class BatchResponse {

        /**
         * Constructs a new BatchResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.BatchResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** BatchResponse resp. */
        resp: logdog.BatchResponse.Entry[];

        /**
         * Encodes the specified BatchResponse message. Does not implicitly {@link logdog.BatchResponse.verify|verify} messages.
         * @param message BatchResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.BatchResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a BatchResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.BatchResponse & logdog.BatchResponse.$Shape} BatchResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.BatchResponse & logdog.BatchResponse.$Shape;
    }

    namespace BatchResponse {

        /** Properties of a BatchResponse. */
        interface $Properties {

            /** BatchResponse resp */
            resp?: (logdog.BatchResponse.Entry[]|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a BatchResponse. */
        type $Shape = {
          resp?: logdog.BatchResponse.Entry.$Shape[]|null;
          $unknowns?: Uint8Array[];
        };

        /**
         * Properties of an Entry.
         * @deprecated Use logdog.BatchResponse.Entry.$Properties instead.
         */
        interface IEntry extends logdog.BatchResponse.Entry.$Properties {
        }

        /** Represents an Entry. */
        class Entry {

            /**
             * Constructs a new Entry.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.BatchResponse.Entry.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Entry index. */
            index: number;

            /** Entry err. */
            err?: (logdog.Error|null);

            /** Entry registerStream. */
            registerStream?: (logdog.RegisterStreamResponse|null);

            /** Entry loadStream. */
            loadStream?: (logdog.LoadStreamResponse|null);

            /** Entry value. */
            value?: ("err"|"registerStream"|"loadStream");

            /**
             * Encodes the specified Entry message. Does not implicitly {@link logdog.BatchResponse.Entry.verify|verify} messages.
             * @param message Entry message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.BatchResponse.Entry, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Entry message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.BatchResponse.Entry & logdog.BatchResponse.Entry.$Shape} Entry
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.BatchResponse.Entry & logdog.BatchResponse.Entry.$Shape;
        }

        namespace Entry {

            /** Properties of an Entry. */
            interface $Properties {

                /** Entry index */
                index?: (number|null);

                /** Entry err */
                err?: (logdog.Error|null);

                /** Entry registerStream */
                registerStream?: (logdog.RegisterStreamResponse|null);

                /** Entry loadStream */
                loadStream?: (logdog.LoadStreamResponse|null);

                /** Entry value */
                value?: ("err"|"registerStream"|"loadStream");

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Narrowed shape of an Entry. */
            type $Shape = {
              index?: number|null;
              err?: logdog.Error.$Shape|null;
              registerStream?: logdog.RegisterStreamResponse.$Shape|null;
              loadStream?: logdog.LoadStreamResponse.$Shape|null;
              $unknowns?: Uint8Array[];
            } & (
              ({ value?: undefined; err?: null; registerStream?: null; loadStream?: null }|{ value?: "err"; err: logdog.Error.$Shape; registerStream?: null; loadStream?: null }|{ value?: "registerStream"; err?: null; registerStream: logdog.RegisterStreamResponse.$Shape; loadStream?: null }|{ value?: "loadStream"; err?: null; registerStream?: null; loadStream: logdog.LoadStreamResponse.$Shape })
            );
        }
    }

    /**
     * Properties of an ArchiveTask.
     * @deprecated Use logdog.ArchiveTask.$Properties instead.
     */
    interface IArchiveTask extends logdog.ArchiveTask.$Properties {
    }

    /** Represents an ArchiveTask. */
    class ArchiveTask {

        /**
         * Constructs a new ArchiveTask.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ArchiveTask.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ArchiveTask project. */
        project: string;

        /** ArchiveTask id. */
        id: string;

        /** ArchiveTask key. */
        key: Uint8Array;

        /** ArchiveTask taskName. */
        taskName: string;

        /** ArchiveTask realm. */
        realm: string;

        /** ArchiveTask retryCount. */
        retryCount: number;

        /** ArchiveTask runId. */
        runId: string;

        /**
         * Encodes the specified ArchiveTask message. Does not implicitly {@link logdog.ArchiveTask.verify|verify} messages.
         * @param message ArchiveTask message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ArchiveTask, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes an ArchiveTask message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ArchiveTask & logdog.ArchiveTask.$Shape} ArchiveTask
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ArchiveTask & logdog.ArchiveTask.$Shape;
    }

    namespace ArchiveTask {

        /** Properties of an ArchiveTask. */
        interface $Properties {

            /** ArchiveTask project */
            project?: (string|null);

            /** ArchiveTask id */
            id?: (string|null);

            /** ArchiveTask key */
            key?: (Uint8Array|null);

            /** ArchiveTask taskName */
            taskName?: (string|null);

            /** ArchiveTask realm */
            realm?: (string|null);

            /** ArchiveTask retryCount */
            retryCount?: (number|null);

            /** ArchiveTask runId */
            runId?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of an ArchiveTask. */
        type $Shape = logdog.ArchiveTask.$Properties;
    }

    /**
     * Properties of a LeaseRequest.
     * @deprecated Use logdog.LeaseRequest.$Properties instead.
     */
    interface ILeaseRequest extends logdog.LeaseRequest.$Properties {
    }

    /** Represents a LeaseRequest. */
    class LeaseRequest {

        /**
         * Constructs a new LeaseRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.LeaseRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** LeaseRequest maxTasks. */
        maxTasks: number;

        /** LeaseRequest leaseTime. */
        leaseTime?: (google.protobuf.Duration|null);

        /**
         * Encodes the specified LeaseRequest message. Does not implicitly {@link logdog.LeaseRequest.verify|verify} messages.
         * @param message LeaseRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.LeaseRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a LeaseRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.LeaseRequest & logdog.LeaseRequest.$Shape} LeaseRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.LeaseRequest & logdog.LeaseRequest.$Shape;
    }

    namespace LeaseRequest {

        /** Properties of a LeaseRequest. */
        interface $Properties {

            /** LeaseRequest maxTasks */
            maxTasks?: (number|null);

            /** LeaseRequest leaseTime */
            leaseTime?: (google.protobuf.Duration|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a LeaseRequest. */
        type $Shape = logdog.LeaseRequest.$Properties;
    }

    /**
     * Properties of a LeaseResponse.
     * @deprecated Use logdog.LeaseResponse.$Properties instead.
     */
    interface ILeaseResponse extends logdog.LeaseResponse.$Properties {
    }

    /** Represents a LeaseResponse. */
    class LeaseResponse {

        /**
         * Constructs a new LeaseResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.LeaseResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** LeaseResponse tasks. */
        tasks: logdog.ArchiveTask[];

        /**
         * Encodes the specified LeaseResponse message. Does not implicitly {@link logdog.LeaseResponse.verify|verify} messages.
         * @param message LeaseResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.LeaseResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a LeaseResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.LeaseResponse & logdog.LeaseResponse.$Shape} LeaseResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.LeaseResponse & logdog.LeaseResponse.$Shape;
    }

    namespace LeaseResponse {

        /** Properties of a LeaseResponse. */
        interface $Properties {

            /** LeaseResponse tasks */
            tasks?: (logdog.ArchiveTask[]|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a LeaseResponse. */
        type $Shape = logdog.LeaseResponse.$Properties;
    }

    /**
     * Properties of a DeleteRequest.
     * @deprecated Use logdog.DeleteRequest.$Properties instead.
     */
    interface IDeleteRequest extends logdog.DeleteRequest.$Properties {
    }

    /** Represents a DeleteRequest. */
    class DeleteRequest {

        /**
         * Constructs a new DeleteRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.DeleteRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** DeleteRequest tasks. */
        tasks: logdog.ArchiveTask[];

        /**
         * Encodes the specified DeleteRequest message. Does not implicitly {@link logdog.DeleteRequest.verify|verify} messages.
         * @param message DeleteRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.DeleteRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a DeleteRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.DeleteRequest & logdog.DeleteRequest.$Shape} DeleteRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.DeleteRequest & logdog.DeleteRequest.$Shape;
    }

    namespace DeleteRequest {

        /** Properties of a DeleteRequest. */
        interface $Properties {

            /** DeleteRequest tasks */
            tasks?: (logdog.ArchiveTask[]|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a DeleteRequest. */
        type $Shape = logdog.DeleteRequest.$Properties;
    }

    /**
     * Properties of a LogStreamState.
     * @deprecated Use logdog.LogStreamState.$Properties instead.
     */
    interface ILogStreamState extends logdog.LogStreamState.$Properties {
    }

    /** Represents a LogStreamState. */
    class LogStreamState {

        /**
         * Constructs a new LogStreamState.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.LogStreamState.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** LogStreamState protoVersion. */
        protoVersion: string;

        /** LogStreamState created. */
        created?: (google.protobuf.Timestamp|null);

        /** LogStreamState terminalIndex. */
        terminalIndex: number;

        /** LogStreamState archive. */
        archive?: (logdog.LogStreamState.ArchiveInfo|null);

        /** LogStreamState purged. */
        purged: boolean;

        /** LogStreamState empty. */
        empty: boolean;

        /** LogStreamState gaps. */
        gaps: logpb.Gap[];

        /** LogStreamState droppedBytes. */
        droppedBytes: number;

        /**
         * Encodes the specified LogStreamState message. Does not implicitly {@link logdog.LogStreamState.verify|verify} messages.
         * @param message LogStreamState message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.LogStreamState, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a LogStreamState message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.LogStreamState & logdog.LogStreamState.$Shape} LogStreamState
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.LogStreamState & logdog.LogStreamState.$Shape;
    }

    namespace LogStreamState {

        /** Properties of a LogStreamState. */
        interface $Properties {

            /** LogStreamState protoVersion */
            protoVersion?: (string|null);

            /** LogStreamState created */
            created?: (google.protobuf.Timestamp|null);

            /** LogStreamState terminalIndex */
            terminalIndex?: (number|null);

            /** LogStreamState archive */
            archive?: (logdog.LogStreamState.ArchiveInfo|null);

            /** LogStreamState purged */
            purged?: (boolean|null);

            /** LogStreamState empty */
            empty?: (boolean|null);

            /** LogStreamState gaps */
            gaps?: (logpb.Gap[]|null);

            /** LogStreamState droppedBytes */
            droppedBytes?: (number|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a LogStreamState. */
        type $Shape = logdog.LogStreamState.$Properties;

        /**
         * Properties of an ArchiveInfo.
         * @deprecated Use logdog.LogStreamState.ArchiveInfo.$Properties instead.
         */
        interface IArchiveInfo extends logdog.LogStreamState.ArchiveInfo.$Properties {
        }

        /** Represents an ArchiveInfo. */
        class ArchiveInfo {

            /**
             * Constructs a new ArchiveInfo.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.LogStreamState.ArchiveInfo.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** ArchiveInfo indexUrl. */
            indexUrl: string;

            /** ArchiveInfo streamUrl. */
            streamUrl: string;

            /** ArchiveInfo dataUrl. */
            dataUrl: string;

            /** ArchiveInfo complete. */
            complete: boolean;

            /** ArchiveInfo logEntryCount. */
            logEntryCount: number;

            /**
             * Encodes the specified ArchiveInfo message. Does not implicitly {@link logdog.LogStreamState.ArchiveInfo.verify|verify} messages.
             * @param message ArchiveInfo message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.LogStreamState.ArchiveInfo, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an ArchiveInfo message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.LogStreamState.ArchiveInfo & logdog.LogStreamState.ArchiveInfo.$Shape} ArchiveInfo
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.LogStreamState.ArchiveInfo & logdog.LogStreamState.ArchiveInfo.$Shape;
        }

        namespace ArchiveInfo {

            /** Properties of an ArchiveInfo. */
            interface $Properties {

                /** ArchiveInfo indexUrl */
                indexUrl?: (string|null);

                /** ArchiveInfo streamUrl */
                streamUrl?: (string|null);

                /** ArchiveInfo dataUrl */
                dataUrl?: (string|null);

                /** ArchiveInfo complete */
                complete?: (boolean|null);

                /** ArchiveInfo logEntryCount */
                logEntryCount?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an ArchiveInfo. */
            type $Shape = logdog.LogStreamState.ArchiveInfo.$Properties;
        }
    }

    /**
     * Properties of a GetRequest.
     * @deprecated Use logdog.GetRequest.$Properties instead.
     */
    interface IGetRequest extends logdog.GetRequest.$Properties {
    }

    /** Represents a GetRequest. */
    class GetRequest {

        /**
         * Constructs a new GetRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.GetRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** GetRequest project. */
        project: string;

        /** GetRequest path. */
        path: string;

        /** GetRequest state. */
        state: boolean;

        /** GetRequest index. */
        index: number;

        /** GetRequest byteCount. */
        byteCount: number;

        /** GetRequest logCount. */
        logCount: number;

        /** GetRequest nonContiguous. */
        nonContiguous: boolean;

        /** GetRequest getSignedUrls. */
        getSignedUrls?: (logdog.GetRequest.SignURLRequest|null);

        /**
         * Encodes the specified GetRequest message. Does not implicitly {@link logdog.GetRequest.verify|verify} messages.
         * @param message GetRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.GetRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a GetRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.GetRequest & logdog.GetRequest.$Shape} GetRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.GetRequest & logdog.GetRequest.$Shape;
    }

    namespace GetRequest {

        /** Properties of a GetRequest. */
        interface $Properties {

            /** GetRequest project */
            project?: (string|null);

            /** GetRequest path */
            path?: (string|null);

            /** GetRequest state */
            state?: (boolean|null);

            /** GetRequest index */
            index?: (number|null);

            /** GetRequest byteCount */
            byteCount?: (number|null);

            /** GetRequest logCount */
            logCount?: (number|null);

            /** GetRequest nonContiguous */
            nonContiguous?: (boolean|null);

            /** GetRequest getSignedUrls */
            getSignedUrls?: (logdog.GetRequest.SignURLRequest|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a GetRequest. */
        type $Shape = logdog.GetRequest.$Properties;

        /**
         * Properties of a SignURLRequest.
         * @deprecated Use logdog.GetRequest.SignURLRequest.$Properties instead.
         */
        interface ISignURLRequest extends logdog.GetRequest.SignURLRequest.$Properties {
        }

        /** Represents a SignURLRequest. */
        class SignURLRequest {

            /**
             * Constructs a new SignURLRequest.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.GetRequest.SignURLRequest.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** SignURLRequest lifetime. */
            lifetime?: (google.protobuf.Duration|null);

            /** SignURLRequest stream. */
            stream: boolean;

            /** SignURLRequest index. */
            index: boolean;

            /**
             * Encodes the specified SignURLRequest message. Does not implicitly {@link logdog.GetRequest.SignURLRequest.verify|verify} messages.
             * @param message SignURLRequest message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.GetRequest.SignURLRequest, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a SignURLRequest message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.GetRequest.SignURLRequest & logdog.GetRequest.SignURLRequest.$Shape} SignURLRequest
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.GetRequest.SignURLRequest & logdog.GetRequest.SignURLRequest.$Shape;
        }

        namespace SignURLRequest {

            /** Properties of a SignURLRequest. */
            interface $Properties {

                /** SignURLRequest lifetime */
                lifetime?: (google.protobuf.Duration|null);

                /** SignURLRequest stream */
                stream?: (boolean|null);

                /** SignURLRequest index */
                index?: (boolean|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a SignURLRequest. */
            type $Shape = logdog.GetRequest.SignURLRequest.$Properties;
        }
    }

    /**
     * Properties of a TailRequest.
     * @deprecated Use logdog.TailRequest.$Properties instead.
     */
    interface ITailRequest extends logdog.TailRequest.$Properties {
    }

    /** Represents a TailRequest. */
    class TailRequest {

        /**
         * Constructs a new TailRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.TailRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** TailRequest project. */
        project: string;

        /** TailRequest path. */
        path: string;

        /** TailRequest state. */
        state: boolean;

        /**
         * Encodes the specified TailRequest message. Does not implicitly {@link logdog.TailRequest.verify|verify} messages.
         * @param message TailRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.TailRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a TailRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.TailRequest & logdog.TailRequest.$Shape} TailRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.TailRequest & logdog.TailRequest.$Shape;
    }

    namespace TailRequest {

        /** Properties of a TailRequest. */
        interface $Properties {

            /** TailRequest project */
            project?: (string|null);

            /** TailRequest path */
            path?: (string|null);

            /** TailRequest state */
            state?: (boolean|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a TailRequest. */
        type $Shape = logdog.TailRequest.$Properties;
    }

    /**
     * Properties of a GetResponse.
     * @deprecated Use logdog.GetResponse.$Properties instead.
     */
    interface IGetResponse extends logdog.GetResponse.$Properties {
    }

    /** Represents a GetResponse. */
    class GetResponse {

        /**
         * Constructs a new GetResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.GetResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** GetResponse project. */
        project: string;

        /** GetResponse state. */
        state?: (logdog.LogStreamState|null);

        /** GetResponse desc. */
        desc?: (logpb.LogStreamDescriptor|null);

        /** GetResponse logs. */
        logs: logpb.LogEntry[];

        /** GetResponse signedUrls. */
        signedUrls?: (logdog.GetResponse.SignedUrls|null);

        /** GetResponse realm. */
        realm: string;

        /**
         * Encodes the specified GetResponse message. Does not implicitly {@link logdog.GetResponse.verify|verify} messages.
         * @param message GetResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.GetResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a GetResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.GetResponse & logdog.GetResponse.$Shape} GetResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.GetResponse & logdog.GetResponse.$Shape;
    }

    namespace GetResponse {

        /** Properties of a GetResponse. */
        interface $Properties {

            /** GetResponse project */
            project?: (string|null);

            /** GetResponse state */
            state?: (logdog.LogStreamState|null);

            /** GetResponse desc */
            desc?: (logpb.LogStreamDescriptor|null);

            /** GetResponse logs */
            logs?: (logpb.LogEntry[]|null);

            /** GetResponse signedUrls */
            signedUrls?: (logdog.GetResponse.SignedUrls|null);

            /** GetResponse realm */
            realm?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a GetResponse. */
        type $Shape = {
          project?: string|null;
          state?: logdog.LogStreamState.$Shape|null;
          desc?: logpb.LogStreamDescriptor.$Shape|null;
          logs?: logpb.LogEntry.$Shape[]|null;
          signedUrls?: logdog.GetResponse.SignedUrls.$Shape|null;
          realm?: string|null;
          $unknowns?: Uint8Array[];
        };

        /**
         * Properties of a SignedUrls.
         * @deprecated Use logdog.GetResponse.SignedUrls.$Properties instead.
         */
        interface ISignedUrls extends logdog.GetResponse.SignedUrls.$Properties {
        }

        /** Represents a SignedUrls. */
        class SignedUrls {

            /**
             * Constructs a new SignedUrls.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.GetResponse.SignedUrls.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** SignedUrls expiration. */
            expiration?: (google.protobuf.Timestamp|null);

            /** SignedUrls stream. */
            stream: string;

            /** SignedUrls index. */
            index: string;

            /**
             * Encodes the specified SignedUrls message. Does not implicitly {@link logdog.GetResponse.SignedUrls.verify|verify} messages.
             * @param message SignedUrls message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.GetResponse.SignedUrls, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a SignedUrls message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.GetResponse.SignedUrls & logdog.GetResponse.SignedUrls.$Shape} SignedUrls
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.GetResponse.SignedUrls & logdog.GetResponse.SignedUrls.$Shape;
        }

        namespace SignedUrls {

            /** Properties of a SignedUrls. */
            interface $Properties {

                /** SignedUrls expiration */
                expiration?: (google.protobuf.Timestamp|null);

                /** SignedUrls stream */
                stream?: (string|null);

                /** SignedUrls index */
                index?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a SignedUrls. */
            type $Shape = logdog.GetResponse.SignedUrls.$Properties;
        }
    }

    /**
     * Properties of a QueryRequest.
     * @deprecated Use logdog.QueryRequest.$Properties instead.
     */
    interface IQueryRequest extends logdog.QueryRequest.$Properties {
    }

    /** Represents a QueryRequest. */
    class QueryRequest {

        /**
         * Constructs a new QueryRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.QueryRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** QueryRequest project. */
        project: string;

        /** QueryRequest path. */
        path: string;

        /** QueryRequest state. */
        state: boolean;

        /** QueryRequest proto. */
        proto: boolean;

        /** QueryRequest next. */
        next: string;

        /** QueryRequest maxResults. */
        maxResults: number;

        /** QueryRequest contentType. */
        contentType: string;

        /** QueryRequest streamType. */
        streamType?: (logdog.QueryRequest.StreamTypeFilter|null);

        /** QueryRequest tags. */
        tags: { [k: string]: string };

        /** QueryRequest purged. */
        purged: logdog.QueryRequest.Trinary;

        /** QueryRequest since. */
        since?: (google.protobuf.Timestamp|null);

        /** QueryRequest until. */
        until?: (google.protobuf.Timestamp|null);

        /**
         * Encodes the specified QueryRequest message. Does not implicitly {@link logdog.QueryRequest.verify|verify} messages.
         * @param message QueryRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.QueryRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a QueryRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.QueryRequest & logdog.QueryRequest.$Shape} QueryRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.QueryRequest & logdog.QueryRequest.$Shape;
    }

    namespace QueryRequest {

        /** Properties of a QueryRequest. */
        interface $Properties {

            /** QueryRequest project */
            project?: (string|null);

            /** QueryRequest path */
            path?: (string|null);

            /** QueryRequest state */
            state?: (boolean|null);

            /** QueryRequest proto */
            proto?: (boolean|null);

            /** QueryRequest next */
            next?: (string|null);

            /** QueryRequest maxResults */
            maxResults?: (number|null);

            /** QueryRequest contentType */
            contentType?: (string|null);

            /** QueryRequest streamType */
            streamType?: (logdog.QueryRequest.StreamTypeFilter|null);

            /** QueryRequest tags */
            tags?: ({ [k: string]: string }|null);

            /** QueryRequest purged */
            purged?: (logdog.QueryRequest.Trinary|null);

            /** QueryRequest since */
            since?: (google.protobuf.Timestamp|null);

            /** QueryRequest until */
            until?: (google.protobuf.Timestamp|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a QueryRequest. */
        type $Shape = logdog.QueryRequest.$Properties;

        /** Trinary enum. */
        enum Trinary {

            /** BOTH value */
            BOTH = 0,

            /** YES value */
            YES = 1,

            /** NO value */
            NO = 2
        }

        /**
         * Properties of a StreamTypeFilter.
         * @deprecated Use logdog.QueryRequest.StreamTypeFilter.$Properties instead.
         */
        interface IStreamTypeFilter extends logdog.QueryRequest.StreamTypeFilter.$Properties {
        }

        /** Represents a StreamTypeFilter. */
        class StreamTypeFilter {

            /**
             * Constructs a new StreamTypeFilter.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.QueryRequest.StreamTypeFilter.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** StreamTypeFilter value. */
            value: logpb.StreamType;

            /**
             * Encodes the specified StreamTypeFilter message. Does not implicitly {@link logdog.QueryRequest.StreamTypeFilter.verify|verify} messages.
             * @param message StreamTypeFilter message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.QueryRequest.StreamTypeFilter, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a StreamTypeFilter message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.QueryRequest.StreamTypeFilter & logdog.QueryRequest.StreamTypeFilter.$Shape} StreamTypeFilter
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.QueryRequest.StreamTypeFilter & logdog.QueryRequest.StreamTypeFilter.$Shape;
        }

        namespace StreamTypeFilter {

            /** Properties of a StreamTypeFilter. */
            interface $Properties {

                /** StreamTypeFilter value */
                value?: (logpb.StreamType|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a StreamTypeFilter. */
            type $Shape = logdog.QueryRequest.StreamTypeFilter.$Properties;
        }
    }

    /**
     * Properties of a QueryResponse.
     * @deprecated Use logdog.QueryResponse.$Properties instead.
     */
    interface IQueryResponse extends logdog.QueryResponse.$Properties {
    }

    /** Represents a QueryResponse. */
    class QueryResponse {

        /**
         * Constructs a new QueryResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.QueryResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** QueryResponse project. */
        project: string;

        /** QueryResponse streams. */
        streams: logdog.QueryResponse.Stream[];

        /** QueryResponse next. */
        next: string;

        /** QueryResponse realm. */
        realm: string;

        /**
         * Encodes the specified QueryResponse message. Does not implicitly {@link logdog.QueryResponse.verify|verify} messages.
         * @param message QueryResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.QueryResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a QueryResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.QueryResponse & logdog.QueryResponse.$Shape} QueryResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.QueryResponse & logdog.QueryResponse.$Shape;
    }

    namespace QueryResponse {

        /** Properties of a QueryResponse. */
        interface $Properties {

            /** QueryResponse project */
            project?: (string|null);

            /** QueryResponse streams */
            streams?: (logdog.QueryResponse.Stream[]|null);

            /** QueryResponse next */
            next?: (string|null);

            /** QueryResponse realm */
            realm?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a QueryResponse. */
        type $Shape = logdog.QueryResponse.$Properties;

        /**
         * Properties of a Stream.
         * @deprecated Use logdog.QueryResponse.Stream.$Properties instead.
         */
        interface IStream extends logdog.QueryResponse.Stream.$Properties {
        }

        /** Represents a Stream. */
        class Stream {

            /**
             * Constructs a new Stream.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.QueryResponse.Stream.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Stream path. */
            path: string;

            /** Stream state. */
            state?: (logdog.LogStreamState|null);

            /** Stream desc. */
            desc?: (logpb.LogStreamDescriptor|null);

            /** Stream descProto. */
            descProto: Uint8Array;

            /**
             * Encodes the specified Stream message. Does not implicitly {@link logdog.QueryResponse.Stream.verify|verify} messages.
             * @param message Stream message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.QueryResponse.Stream, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Stream message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.QueryResponse.Stream & logdog.QueryResponse.Stream.$Shape} Stream
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.QueryResponse.Stream & logdog.QueryResponse.Stream.$Shape;
        }

        namespace Stream {

            /** Properties of a Stream. */
            interface $Properties {

                /** Stream path */
                path?: (string|null);

                /** Stream state */
                state?: (logdog.LogStreamState|null);

                /** Stream desc */
                desc?: (logpb.LogStreamDescriptor|null);

                /** Stream descProto */
                descProto?: (Uint8Array|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Stream. */
            type $Shape = logdog.QueryResponse.Stream.$Properties;
        }
    }

    /**
     * Properties of a DeletePrefixRequest.
     * @deprecated Use logdog.DeletePrefixRequest.$Properties instead.
     */
    interface IDeletePrefixRequest extends logdog.DeletePrefixRequest.$Properties {
    }

    /** Represents a DeletePrefixRequest. */
    class DeletePrefixRequest {

        /**
         * Constructs a new DeletePrefixRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.DeletePrefixRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** DeletePrefixRequest project. */
        project: string;

        /** DeletePrefixRequest prefix. */
        prefix: string;

        /**
         * Encodes the specified DeletePrefixRequest message. Does not implicitly {@link logdog.DeletePrefixRequest.verify|verify} messages.
         * @param message DeletePrefixRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.DeletePrefixRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a DeletePrefixRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.DeletePrefixRequest & logdog.DeletePrefixRequest.$Shape} DeletePrefixRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.DeletePrefixRequest & logdog.DeletePrefixRequest.$Shape;
    }

    namespace DeletePrefixRequest {

        /** Properties of a DeletePrefixRequest. */
        interface $Properties {

            /** DeletePrefixRequest project */
            project?: (string|null);

            /** DeletePrefixRequest prefix */
            prefix?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a DeletePrefixRequest. */
        type $Shape = logdog.DeletePrefixRequest.$Properties;
    }

    /**
     * Properties of a DeletePrefixResponse.
     * @deprecated Use logdog.DeletePrefixResponse.$Properties instead.
     */
    interface IDeletePrefixResponse extends logdog.DeletePrefixResponse.$Properties {
    }

    /** Represents a DeletePrefixResponse. */
    class DeletePrefixResponse {

        /**
         * Constructs a new DeletePrefixResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.DeletePrefixResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /**
         * Encodes the specified DeletePrefixResponse message. Does not implicitly {@link logdog.DeletePrefixResponse.verify|verify} messages.
         * @param message DeletePrefixResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.DeletePrefixResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a DeletePrefixResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.DeletePrefixResponse & logdog.DeletePrefixResponse.$Shape} DeletePrefixResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.DeletePrefixResponse & logdog.DeletePrefixResponse.$Shape;
    }

    namespace DeletePrefixResponse {

        /** Properties of a DeletePrefixResponse. */
        interface $Properties {

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a DeletePrefixResponse. */
        type $Shape = logdog.DeletePrefixResponse.$Properties;
    }

    /**
     * Properties of a ListRequest.
     * @deprecated Use logdog.ListRequest.$Properties instead.
     */
    interface IListRequest extends logdog.ListRequest.$Properties {
    }

    /** Represents a ListRequest. */
    class ListRequest {

        /**
         * Constructs a new ListRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ListRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ListRequest project. */
        project: string;

        /** ListRequest pathBase. */
        pathBase: string;

        /** ListRequest state. */
        state: boolean;

        /** ListRequest next. */
        next: string;

        /** ListRequest streamOnly. */
        streamOnly: boolean;

        /** ListRequest includePurged. */
        includePurged: boolean;

        /** ListRequest offset. */
        offset: number;

        /** ListRequest maxResults. */
        maxResults: number;

        /**
         * Encodes the specified ListRequest message. Does not implicitly {@link logdog.ListRequest.verify|verify} messages.
         * @param message ListRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ListRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ListRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ListRequest & logdog.ListRequest.$Shape} ListRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListRequest & logdog.ListRequest.$Shape;
    }

    namespace ListRequest {

        /** Properties of a ListRequest. */
        interface $Properties {

            /** ListRequest project */
            project?: (string|null);

            /** ListRequest pathBase */
            pathBase?: (string|null);

            /** ListRequest state */
            state?: (boolean|null);

            /** ListRequest next */
            next?: (string|null);

            /** ListRequest streamOnly */
            streamOnly?: (boolean|null);

            /** ListRequest includePurged */
            includePurged?: (boolean|null);

            /** ListRequest offset */
            offset?: (number|null);

            /** ListRequest maxResults */
            maxResults?: (number|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ListRequest. */
        type $Shape = logdog.ListRequest.$Properties;
    }

    /**
     * Properties of a ListResponse.
     * @deprecated Use logdog.ListResponse.$Properties instead.
     */
    interface IListResponse extends logdog.ListResponse.$Properties {
    }

    /** Represents a ListResponse. */
    class ListResponse {

        /**
         * Constructs a new ListResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ListResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ListResponse project. */
        project: string;

        /** ListResponse pathBase. */
        pathBase: string;

        /** ListResponse next. */
        next: string;

        /** ListResponse components. */
        components: logdog.ListResponse.Component[];

        /**
         * Encodes the specified ListResponse message. Does not implicitly {@link logdog.ListResponse.verify|verify} messages.
         * @param message ListResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ListResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ListResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ListResponse & logdog.ListResponse.$Shape} ListResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListResponse & logdog.ListResponse.$Shape;
    }

    namespace ListResponse {

        /** Properties of a ListResponse. */
        interface $Properties {

            /** ListResponse project */
            project?: (string|null);

            /** ListResponse pathBase */
            pathBase?: (string|null);

            /** ListResponse next */
            next?: (string|null);

            /** ListResponse components */
            components?: (logdog.ListResponse.Component[]|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ListResponse. */
        type $Shape = logdog.ListResponse.$Properties;

        /**
         * Properties of a Component.
         * @deprecated Use logdog.ListResponse.Component.$Properties instead.
         */
        interface IComponent extends logdog.ListResponse.Component.$Properties {
        }

        /** Represents a Component. */
        class Component {

            /**
             * Constructs a new Component.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.ListResponse.Component.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Component name. */
            name: string;

            /** Component type. */
            type: logdog.ListResponse.Component.Type;

            /** Component state. */
            state?: (logdog.LogStreamState|null);

            /** Component desc. */
            desc?: (logpb.LogStreamDescriptor|null);

            /**
             * Encodes the specified Component message. Does not implicitly {@link logdog.ListResponse.Component.verify|verify} messages.
             * @param message Component message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.ListResponse.Component, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Component message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.ListResponse.Component & logdog.ListResponse.Component.$Shape} Component
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListResponse.Component & logdog.ListResponse.Component.$Shape;
        }

        namespace Component {

            /** Properties of a Component. */
            interface $Properties {

                /** Component name */
                name?: (string|null);

                /** Component type */
                type?: (logdog.ListResponse.Component.Type|null);

                /** Component state */
                state?: (logdog.LogStreamState|null);

                /** Component desc */
                desc?: (logpb.LogStreamDescriptor|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Component. */
            type $Shape = logdog.ListResponse.Component.$Properties;

            /** Type enum. */
            enum Type {

                /** PATH value */
                PATH = 0,

                /** STREAM value */
                STREAM = 1,

                /** PROJECT value */
                PROJECT = 2
            }
        }
    }

    /**
     * Properties of a RegisterPrefixRequest.
     * @deprecated Use logdog.RegisterPrefixRequest.$Properties instead.
     */
    interface IRegisterPrefixRequest extends logdog.RegisterPrefixRequest.$Properties {
    }

    /** Represents a RegisterPrefixRequest. */
    class RegisterPrefixRequest {

        /**
         * Constructs a new RegisterPrefixRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.RegisterPrefixRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** RegisterPrefixRequest project. */
        project: string;

        /** RegisterPrefixRequest prefix. */
        prefix: string;

        /** RegisterPrefixRequest sourceInfo. */
        sourceInfo: string[];

        /** RegisterPrefixRequest opNonce. */
        opNonce: Uint8Array;

        /** RegisterPrefixRequest realm. */
        realm: string;

        /** RegisterPrefixRequest expiration. */
        expiration?: (google.protobuf.Duration|null);

        /** RegisterPrefixRequest status. */
        status?: (logpb.RunStatus|null);

        /** RegisterPrefixRequest sent. */
        sent?: (google.protobuf.Timestamp|null);

        /**
         * Encodes the specified RegisterPrefixRequest message. Does not implicitly {@link logdog.RegisterPrefixRequest.verify|verify} messages.
         * @param message RegisterPrefixRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.RegisterPrefixRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a RegisterPrefixRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.RegisterPrefixRequest & logdog.RegisterPrefixRequest.$Shape} RegisterPrefixRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.RegisterPrefixRequest & logdog.RegisterPrefixRequest.$Shape;
    }

    namespace RegisterPrefixRequest {

        /** Properties of a RegisterPrefixRequest. */
        interface $Properties {

            /** RegisterPrefixRequest project */
            project?: (string|null);

            /** RegisterPrefixRequest prefix */
            prefix?: (string|null);

            /** RegisterPrefixRequest sourceInfo */
            sourceInfo?: (string[]|null);

            /** RegisterPrefixRequest opNonce */
            opNonce?: (Uint8Array|null);

            /** RegisterPrefixRequest realm */
            realm?: (string|null);

            /** RegisterPrefixRequest expiration */
            expiration?: (google.protobuf.Duration|null);

            /** RegisterPrefixRequest status */
            status?: (logpb.RunStatus|null);

            /** RegisterPrefixRequest sent */
            sent?: (google.protobuf.Timestamp|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a RegisterPrefixRequest. */
        type $Shape = logdog.RegisterPrefixRequest.$Properties;
    }

    /**
     * Properties of a RegisterPrefixResponse.
     * @deprecated Use logdog.RegisterPrefixResponse.$Properties instead.
     */
    interface IRegisterPrefixResponse extends logdog.RegisterPrefixResponse.$Properties {
    }

    /** Represents a RegisterPrefixResponse. */
    class RegisterPrefixResponse {

        /**
         * Constructs a new RegisterPrefixResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.RegisterPrefixResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** RegisterPrefixResponse secret. */
        secret: Uint8Array;

        /** RegisterPrefixResponse logBundleTopic. */
        logBundleTopic: string;

        /** RegisterPrefixResponse publicUrl. */
        publicUrl: string;

        /**
         * Encodes the specified RegisterPrefixResponse message. Does not implicitly {@link logdog.RegisterPrefixResponse.verify|verify} messages.
         * @param message RegisterPrefixResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.RegisterPrefixResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a RegisterPrefixResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.RegisterPrefixResponse & logdog.RegisterPrefixResponse.$Shape} RegisterPrefixResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.RegisterPrefixResponse & logdog.RegisterPrefixResponse.$Shape;
    }

    namespace RegisterPrefixResponse {

        /** Properties of a RegisterPrefixResponse. */
        interface $Properties {

            /** RegisterPrefixResponse secret */
            secret?: (Uint8Array|null);

            /** RegisterPrefixResponse logBundleTopic */
            logBundleTopic?: (string|null);

            /** RegisterPrefixResponse publicUrl */
            publicUrl?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a RegisterPrefixResponse. */
        type $Shape = logdog.RegisterPrefixResponse.$Properties;
    }

    /**
     * Properties of a Run.
     * @deprecated Use logdog.Run.$Properties instead.
     */
    interface IRun extends logdog.Run.$Properties {
    }

    /** Represents a Run. */
    class Run {

        /**
         * Constructs a new Run.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.Run.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Run id. */
        id: string;

        /** Run state. */
        state: logdog.Run.State;

        /** Run created. */
        created?: (google.protobuf.Timestamp|null);

        /** Run status. */
        status?: (logpb.RunStatus|null);

        /** Run lastSeen. */
        lastSeen?: (google.protobuf.Timestamp|null);

        /** Run project. */
        project: string;

        /** Run prefix. */
        prefix: string;

        /** Run silent. */
        silent: boolean;

        /** Run realm. */
        realm: string;

        /** Run failure. */
        failure?: (logdog.Run.Failure|null);

        /** Run tests. */
        tests?: (logdog.Run.Tests|null);

        /** Run serverStarted. */
        serverStarted?: (google.protobuf.Timestamp|null);

        /**
         * Encodes the specified Run message. Does not implicitly {@link logdog.Run.verify|verify} messages.
         * @param message Run message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.Run, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Run message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.Run & logdog.Run.$Shape} Run
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.Run & logdog.Run.$Shape;
    }

    namespace Run {

        /** Properties of a Run. */
        interface $Properties {

            /** Run id */
            id?: (string|null);

            /** Run state */
            state?: (logdog.Run.State|null);

            /** Run created */
            created?: (google.protobuf.Timestamp|null);

            /** Run status */
            status?: (logpb.RunStatus|null);

            /** Run lastSeen */
            lastSeen?: (google.protobuf.Timestamp|null);

            /** Run project */
            project?: (string|null);

            /** Run prefix */
            prefix?: (string|null);

            /** Run silent */
            silent?: (boolean|null);

            /** Run realm */
            realm?: (string|null);

            /** Run failure */
            failure?: (logdog.Run.Failure|null);

            /** Run tests */
            tests?: (logdog.Run.Tests|null);

            /** Run serverStarted */
            serverStarted?: (google.protobuf.Timestamp|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Run. */
        type $Shape = logdog.Run.$Properties;

        /** State enum. */
        enum State {

            /** RUNNING value */
            RUNNING = 0,

            /** SUCCEEDED value */
            SUCCEEDED = 1,

            /** FAILED value */
            FAILED = 2,

            /** LOST value */
            LOST = 3,

            /** EXPIRED value */
            EXPIRED = 4,

            /** ENDED value */
            ENDED = 5
        }

        /**
         * Properties of a Failure.
         * @deprecated Use logdog.Run.Failure.$Properties instead.
         */
        interface IFailure extends logdog.Run.Failure.$Properties {
        }

        /** Represents a Failure. */
        class Failure {

            /**
             * Constructs a new Failure.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.Run.Failure.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Failure signature. */
            signature: string;

            /** Failure text. */
            text: string;

            /** Failure stream. */
            stream: string;

            /** Failure line. */
            line: number;

            /** Failure test. */
            test: string;

            /**
             * Encodes the specified Failure message. Does not implicitly {@link logdog.Run.Failure.verify|verify} messages.
             * @param message Failure message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.Run.Failure, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Failure message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.Run.Failure & logdog.Run.Failure.$Shape} Failure
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.Run.Failure & logdog.Run.Failure.$Shape;
        }

        namespace Failure {

            /** Properties of a Failure. */
            interface $Properties {

                /** Failure signature */
                signature?: (string|null);

                /** Failure text */
                text?: (string|null);

                /** Failure stream */
                stream?: (string|null);

                /** Failure line */
                line?: (number|null);

                /** Failure test */
                test?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Failure. */
            type $Shape = logdog.Run.Failure.$Properties;
        }

        /**
         * Properties of a Tests.
         * @deprecated Use logdog.Run.Tests.$Properties instead.
         */
        interface ITests extends logdog.Run.Tests.$Properties {
        }

        /** Represents a Tests. */
        class Tests {

            /**
             * Constructs a new Tests.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.Run.Tests.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Tests passed. */
            passed: number;

            /** Tests failed. */
            failed: number;

            /** Tests skipped. */
            skipped: number;

            /** Tests flaky. */
            flaky: number;

            /** Tests note. */
            note: string;

            /**
             * Encodes the specified Tests message. Does not implicitly {@link logdog.Run.Tests.verify|verify} messages.
             * @param message Tests message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.Run.Tests, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Tests message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.Run.Tests & logdog.Run.Tests.$Shape} Tests
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.Run.Tests & logdog.Run.Tests.$Shape;
        }

        namespace Tests {

            /** Properties of a Tests. */
            interface $Properties {

                /** Tests passed */
                passed?: (number|null);

                /** Tests failed */
                failed?: (number|null);

                /** Tests skipped */
                skipped?: (number|null);

                /** Tests flaky */
                flaky?: (number|null);

                /** Tests note */
                note?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Tests. */
            type $Shape = logdog.Run.Tests.$Properties;
        }
    }

    /**
     * Properties of a Stream.
     * @deprecated Use logdog.Stream.$Properties instead.
     */
    interface IStream extends logdog.Stream.$Properties {
    }

    /** Represents a Stream. */
    class Stream {

        /**
         * Constructs a new Stream.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.Stream.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Stream desc. */
        desc?: (logpb.LogStreamDescriptor|null);

        /** Stream state. */
        state?: (logdog.LogStreamState|null);

        /** Stream bytes. */
        bytes: number;

        /** Stream project. */
        project: string;

        /**
         * Encodes the specified Stream message. Does not implicitly {@link logdog.Stream.verify|verify} messages.
         * @param message Stream message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.Stream, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Stream message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.Stream & logdog.Stream.$Shape} Stream
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.Stream & logdog.Stream.$Shape;
    }

    namespace Stream {

        /** Properties of a Stream. */
        interface $Properties {

            /** Stream desc */
            desc?: (logpb.LogStreamDescriptor|null);

            /** Stream state */
            state?: (logdog.LogStreamState|null);

            /** Stream bytes */
            bytes?: (number|null);

            /** Stream project */
            project?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Stream. */
        type $Shape = logdog.Stream.$Properties;
    }

    /**
     * Properties of a BrowseRequest.
     * @deprecated Use logdog.BrowseRequest.$Properties instead.
     */
    interface IBrowseRequest extends logdog.BrowseRequest.$Properties {
    }

    /** Represents a BrowseRequest. */
    class BrowseRequest {

        /**
         * Constructs a new BrowseRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.BrowseRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** BrowseRequest path. */
        path: string;

        /** BrowseRequest next. */
        next: string;

        /** BrowseRequest maxResults. */
        maxResults: number;

        /** BrowseRequest includePurged. */
        includePurged: boolean;

        /** BrowseRequest foldersOnly. */
        foldersOnly: boolean;

        /**
         * Encodes the specified BrowseRequest message. Does not implicitly {@link logdog.BrowseRequest.verify|verify} messages.
         * @param message BrowseRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.BrowseRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a BrowseRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.BrowseRequest & logdog.BrowseRequest.$Shape} BrowseRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.BrowseRequest & logdog.BrowseRequest.$Shape;
    }

    namespace BrowseRequest {

        /** Properties of a BrowseRequest. */
        interface $Properties {

            /** BrowseRequest path */
            path?: (string|null);

            /** BrowseRequest next */
            next?: (string|null);

            /** BrowseRequest maxResults */
            maxResults?: (number|null);

            /** BrowseRequest includePurged */
            includePurged?: (boolean|null);

            /** BrowseRequest foldersOnly */
            foldersOnly?: (boolean|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a BrowseRequest. */
        type $Shape = logdog.BrowseRequest.$Properties;
    }

    /**
     * Properties of a BrowseResponse.
     * @deprecated Use logdog.BrowseResponse.$Properties instead.
     */
    interface IBrowseResponse extends logdog.BrowseResponse.$Properties {
    }

    /** Represents a BrowseResponse. */
    class BrowseResponse {

        /**
         * Constructs a new BrowseResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.BrowseResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** BrowseResponse nodes. */
        nodes: logdog.BrowseResponse.Node[];

        /** BrowseResponse next. */
        next: string;

        /** BrowseResponse warning. */
        warning: string;

        /**
         * Encodes the specified BrowseResponse message. Does not implicitly {@link logdog.BrowseResponse.verify|verify} messages.
         * @param message BrowseResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.BrowseResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a BrowseResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.BrowseResponse & logdog.BrowseResponse.$Shape} BrowseResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.BrowseResponse & logdog.BrowseResponse.$Shape;
    }

    namespace BrowseResponse {

        /** Properties of a BrowseResponse. */
        interface $Properties {

            /** BrowseResponse nodes */
            nodes?: (logdog.BrowseResponse.Node[]|null);

            /** BrowseResponse next */
            next?: (string|null);

            /** BrowseResponse warning */
            warning?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a BrowseResponse. */
        type $Shape = logdog.BrowseResponse.$Properties;

        /**
         * Properties of a Node.
         * @deprecated Use logdog.BrowseResponse.Node.$Properties instead.
         */
        interface INode extends logdog.BrowseResponse.Node.$Properties {
        }

        /** Represents a Node. */
        class Node {

            /**
             * Constructs a new Node.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.BrowseResponse.Node.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Node kind. */
            kind: logdog.BrowseResponse.Node.Kind;

            /** Node path. */
            path: string;

            /** Node run. */
            run?: (logdog.Run|null);

            /** Node stream. */
            stream?: (logdog.Stream|null);

            /**
             * Encodes the specified Node message. Does not implicitly {@link logdog.BrowseResponse.Node.verify|verify} messages.
             * @param message Node message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.BrowseResponse.Node, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Node message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.BrowseResponse.Node & logdog.BrowseResponse.Node.$Shape} Node
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.BrowseResponse.Node & logdog.BrowseResponse.Node.$Shape;
        }

        namespace Node {

            /** Properties of a Node. */
            interface $Properties {

                /** Node kind */
                kind?: (logdog.BrowseResponse.Node.Kind|null);

                /** Node path */
                path?: (string|null);

                /** Node run */
                run?: (logdog.Run|null);

                /** Node stream */
                stream?: (logdog.Stream|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Node. */
            type $Shape = logdog.BrowseResponse.Node.$Properties;

            /** Kind enum. */
            enum Kind {

                /** PROJECT value */
                PROJECT = 0,

                /** FOLDER value */
                FOLDER = 1,

                /** RUN value */
                RUN = 2,

                /** STREAM value */
                STREAM = 3
            }
        }
    }

    /**
     * Properties of a ListRunsRequest.
     * @deprecated Use logdog.ListRunsRequest.$Properties instead.
     */
    interface IListRunsRequest extends logdog.ListRunsRequest.$Properties {
    }

    /** Represents a ListRunsRequest. */
    class ListRunsRequest {

        /**
         * Constructs a new ListRunsRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ListRunsRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ListRunsRequest project. */
        project: string;

        /** ListRunsRequest prefix. */
        prefix: string;

        /** ListRunsRequest tags. */
        tags: { [k: string]: string };

        /** ListRunsRequest states. */
        states: logdog.Run.State[];

        /** ListRunsRequest since. */
        since?: (google.protobuf.Timestamp|null);

        /** ListRunsRequest until. */
        until?: (google.protobuf.Timestamp|null);

        /** ListRunsRequest next. */
        next: string;

        /** ListRunsRequest maxResults. */
        maxResults: number;

        /** ListRunsRequest byStart. */
        byStart: boolean;

        /** ListRunsRequest signature. */
        signature: string;

        /** ListRunsRequest typedTags. */
        typedTags: string[];

        /**
         * Encodes the specified ListRunsRequest message. Does not implicitly {@link logdog.ListRunsRequest.verify|verify} messages.
         * @param message ListRunsRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ListRunsRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ListRunsRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ListRunsRequest & logdog.ListRunsRequest.$Shape} ListRunsRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListRunsRequest & logdog.ListRunsRequest.$Shape;
    }

    namespace ListRunsRequest {

        /** Properties of a ListRunsRequest. */
        interface $Properties {

            /** ListRunsRequest project */
            project?: (string|null);

            /** ListRunsRequest prefix */
            prefix?: (string|null);

            /** ListRunsRequest tags */
            tags?: ({ [k: string]: string }|null);

            /** ListRunsRequest states */
            states?: (logdog.Run.State[]|null);

            /** ListRunsRequest since */
            since?: (google.protobuf.Timestamp|null);

            /** ListRunsRequest until */
            until?: (google.protobuf.Timestamp|null);

            /** ListRunsRequest next */
            next?: (string|null);

            /** ListRunsRequest maxResults */
            maxResults?: (number|null);

            /** ListRunsRequest byStart */
            byStart?: (boolean|null);

            /** ListRunsRequest signature */
            signature?: (string|null);

            /** ListRunsRequest typedTags */
            typedTags?: (string[]|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ListRunsRequest. */
        type $Shape = logdog.ListRunsRequest.$Properties;
    }

    /**
     * Properties of a ListRunsResponse.
     * @deprecated Use logdog.ListRunsResponse.$Properties instead.
     */
    interface IListRunsResponse extends logdog.ListRunsResponse.$Properties {
    }

    /** Represents a ListRunsResponse. */
    class ListRunsResponse {

        /**
         * Constructs a new ListRunsResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ListRunsResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ListRunsResponse runs. */
        runs: logdog.Run[];

        /** ListRunsResponse next. */
        next: string;

        /** ListRunsResponse note. */
        note: string;

        /**
         * Encodes the specified ListRunsResponse message. Does not implicitly {@link logdog.ListRunsResponse.verify|verify} messages.
         * @param message ListRunsResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ListRunsResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ListRunsResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ListRunsResponse & logdog.ListRunsResponse.$Shape} ListRunsResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListRunsResponse & logdog.ListRunsResponse.$Shape;
    }

    namespace ListRunsResponse {

        /** Properties of a ListRunsResponse. */
        interface $Properties {

            /** ListRunsResponse runs */
            runs?: (logdog.Run[]|null);

            /** ListRunsResponse next */
            next?: (string|null);

            /** ListRunsResponse note */
            note?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ListRunsResponse. */
        type $Shape = logdog.ListRunsResponse.$Properties;
    }

    /**
     * Properties of a GetRunRequest.
     * @deprecated Use logdog.GetRunRequest.$Properties instead.
     */
    interface IGetRunRequest extends logdog.GetRunRequest.$Properties {
    }

    /** Represents a GetRunRequest. */
    class GetRunRequest {

        /**
         * Constructs a new GetRunRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.GetRunRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** GetRunRequest project. */
        project: string;

        /** GetRunRequest prefix. */
        prefix: string;

        /**
         * Encodes the specified GetRunRequest message. Does not implicitly {@link logdog.GetRunRequest.verify|verify} messages.
         * @param message GetRunRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.GetRunRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a GetRunRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.GetRunRequest & logdog.GetRunRequest.$Shape} GetRunRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.GetRunRequest & logdog.GetRunRequest.$Shape;
    }

    namespace GetRunRequest {

        /** Properties of a GetRunRequest. */
        interface $Properties {

            /** GetRunRequest project */
            project?: (string|null);

            /** GetRunRequest prefix */
            prefix?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a GetRunRequest. */
        type $Shape = logdog.GetRunRequest.$Properties;
    }

    /**
     * Properties of a ListStreamsRequest.
     * @deprecated Use logdog.ListStreamsRequest.$Properties instead.
     */
    interface IListStreamsRequest extends logdog.ListStreamsRequest.$Properties {
    }

    /** Represents a ListStreamsRequest. */
    class ListStreamsRequest {

        /**
         * Constructs a new ListStreamsRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ListStreamsRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ListStreamsRequest project. */
        project: string;

        /** ListStreamsRequest prefix. */
        prefix: string;

        /** ListStreamsRequest name. */
        name: string;

        /** ListStreamsRequest tags. */
        tags: { [k: string]: string };

        /** ListStreamsRequest streamType. */
        streamType?: (logpb.StreamType|null);

        /** ListStreamsRequest contentType. */
        contentType: string;

        /** ListStreamsRequest since. */
        since?: (google.protobuf.Timestamp|null);

        /** ListStreamsRequest until. */
        until?: (google.protobuf.Timestamp|null);

        /** ListStreamsRequest includePurged. */
        includePurged: boolean;

        /** ListStreamsRequest next. */
        next: string;

        /** ListStreamsRequest maxResults. */
        maxResults: number;

        /**
         * Encodes the specified ListStreamsRequest message. Does not implicitly {@link logdog.ListStreamsRequest.verify|verify} messages.
         * @param message ListStreamsRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ListStreamsRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ListStreamsRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ListStreamsRequest & logdog.ListStreamsRequest.$Shape} ListStreamsRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListStreamsRequest & logdog.ListStreamsRequest.$Shape;
    }

    namespace ListStreamsRequest {

        /** Properties of a ListStreamsRequest. */
        interface $Properties {

            /** ListStreamsRequest project */
            project?: (string|null);

            /** ListStreamsRequest prefix */
            prefix?: (string|null);

            /** ListStreamsRequest name */
            name?: (string|null);

            /** ListStreamsRequest tags */
            tags?: ({ [k: string]: string }|null);

            /** ListStreamsRequest streamType */
            streamType?: (logpb.StreamType|null);

            /** ListStreamsRequest contentType */
            contentType?: (string|null);

            /** ListStreamsRequest since */
            since?: (google.protobuf.Timestamp|null);

            /** ListStreamsRequest until */
            until?: (google.protobuf.Timestamp|null);

            /** ListStreamsRequest includePurged */
            includePurged?: (boolean|null);

            /** ListStreamsRequest next */
            next?: (string|null);

            /** ListStreamsRequest maxResults */
            maxResults?: (number|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ListStreamsRequest. */
        type $Shape = logdog.ListStreamsRequest.$Properties;
    }

    /**
     * Properties of a ListStreamsResponse.
     * @deprecated Use logdog.ListStreamsResponse.$Properties instead.
     */
    interface IListStreamsResponse extends logdog.ListStreamsResponse.$Properties {
    }

    /** Represents a ListStreamsResponse. */
    class ListStreamsResponse {

        /**
         * Constructs a new ListStreamsResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ListStreamsResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ListStreamsResponse streams. */
        streams: logdog.Stream[];

        /** ListStreamsResponse next. */
        next: string;

        /** ListStreamsResponse note. */
        note: string;

        /**
         * Encodes the specified ListStreamsResponse message. Does not implicitly {@link logdog.ListStreamsResponse.verify|verify} messages.
         * @param message ListStreamsResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ListStreamsResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ListStreamsResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ListStreamsResponse & logdog.ListStreamsResponse.$Shape} ListStreamsResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ListStreamsResponse & logdog.ListStreamsResponse.$Shape;
    }

    namespace ListStreamsResponse {

        /** Properties of a ListStreamsResponse. */
        interface $Properties {

            /** ListStreamsResponse streams */
            streams?: (logdog.Stream[]|null);

            /** ListStreamsResponse next */
            next?: (string|null);

            /** ListStreamsResponse note */
            note?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ListStreamsResponse. */
        type $Shape = logdog.ListStreamsResponse.$Properties;
    }

    /**
     * Properties of a GetStreamRequest.
     * @deprecated Use logdog.GetStreamRequest.$Properties instead.
     */
    interface IGetStreamRequest extends logdog.GetStreamRequest.$Properties {
    }

    /** Represents a GetStreamRequest. */
    class GetStreamRequest {

        /**
         * Constructs a new GetStreamRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.GetStreamRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** GetStreamRequest project. */
        project: string;

        /** GetStreamRequest path. */
        path: string;

        /**
         * Encodes the specified GetStreamRequest message. Does not implicitly {@link logdog.GetStreamRequest.verify|verify} messages.
         * @param message GetStreamRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.GetStreamRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a GetStreamRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.GetStreamRequest & logdog.GetStreamRequest.$Shape} GetStreamRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.GetStreamRequest & logdog.GetStreamRequest.$Shape;
    }

    namespace GetStreamRequest {

        /** Properties of a GetStreamRequest. */
        interface $Properties {

            /** GetStreamRequest project */
            project?: (string|null);

            /** GetStreamRequest path */
            path?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a GetStreamRequest. */
        type $Shape = logdog.GetStreamRequest.$Properties;
    }

    /**
     * Properties of a Line.
     * @deprecated Use logdog.Line.$Properties instead.
     */
    interface ILine extends logdog.Line.$Properties {
    }

    /** Represents a Line. */
    class Line {

        /**
         * Constructs a new Line.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.Line.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Line number. */
        number: number;

        /** Line offset. */
        offset: number;

        /** Line text. */
        text: string;

        /** Line ending. */
        ending: string;

        /** Line raw. */
        raw: Uint8Array;

        /** Line time. */
        time?: (google.protobuf.Timestamp|null);

        /**
         * Encodes the specified Line message. Does not implicitly {@link logdog.Line.verify|verify} messages.
         * @param message Line message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.Line, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Line message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.Line & logdog.Line.$Shape} Line
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.Line & logdog.Line.$Shape;
    }

    namespace Line {

        /** Properties of a Line. */
        interface $Properties {

            /** Line number */
            number?: (number|null);

            /** Line offset */
            offset?: (number|null);

            /** Line text */
            text?: (string|null);

            /** Line ending */
            ending?: (string|null);

            /** Line raw */
            raw?: (Uint8Array|null);

            /** Line time */
            time?: (google.protobuf.Timestamp|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Line. */
        type $Shape = logdog.Line.$Properties;
    }

    /**
     * Properties of a Loss.
     * @deprecated Use logdog.Loss.$Properties instead.
     */
    interface ILoss extends logdog.Loss.$Properties {
    }

    /** Represents a Loss. */
    class Loss {

        /**
         * Constructs a new Loss.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.Loss.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Loss gap. */
        gap?: (logpb.Gap|null);

        /** Loss dropped. */
        dropped?: (logpb.Dropped|null);

        /** Loss message. */
        message: string;

        /** Loss beforeLine. */
        beforeLine: number;

        /**
         * Encodes the specified Loss message. Does not implicitly {@link logdog.Loss.verify|verify} messages.
         * @param message Loss message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.Loss, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Loss message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.Loss & logdog.Loss.$Shape} Loss
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.Loss & logdog.Loss.$Shape;
    }

    namespace Loss {

        /** Properties of a Loss. */
        interface $Properties {

            /** Loss gap */
            gap?: (logpb.Gap|null);

            /** Loss dropped */
            dropped?: (logpb.Dropped|null);

            /** Loss message */
            message?: (string|null);

            /** Loss beforeLine */
            beforeLine?: (number|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Loss. */
        type $Shape = logdog.Loss.$Properties;
    }

    /**
     * Properties of a ReadLinesRequest.
     * @deprecated Use logdog.ReadLinesRequest.$Properties instead.
     */
    interface IReadLinesRequest extends logdog.ReadLinesRequest.$Properties {
    }

    /** Represents a ReadLinesRequest. */
    class ReadLinesRequest {

        /**
         * Constructs a new ReadLinesRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ReadLinesRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ReadLinesRequest project. */
        project: string;

        /** ReadLinesRequest path. */
        path: string;

        /** ReadLinesRequest firstLine. */
        firstLine: number;

        /** ReadLinesRequest tail. */
        tail?: (number|null);

        /** ReadLinesRequest position. */
        position: string;

        /** ReadLinesRequest lastLine. */
        lastLine: number;

        /** ReadLinesRequest maxResults. */
        maxResults: number;

        /**
         * Encodes the specified ReadLinesRequest message. Does not implicitly {@link logdog.ReadLinesRequest.verify|verify} messages.
         * @param message ReadLinesRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ReadLinesRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ReadLinesRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ReadLinesRequest & logdog.ReadLinesRequest.$Shape} ReadLinesRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ReadLinesRequest & logdog.ReadLinesRequest.$Shape;
    }

    namespace ReadLinesRequest {

        /** Properties of a ReadLinesRequest. */
        interface $Properties {

            /** ReadLinesRequest project */
            project?: (string|null);

            /** ReadLinesRequest path */
            path?: (string|null);

            /** ReadLinesRequest firstLine */
            firstLine?: (number|null);

            /** ReadLinesRequest tail */
            tail?: (number|null);

            /** ReadLinesRequest position */
            position?: (string|null);

            /** ReadLinesRequest lastLine */
            lastLine?: (number|null);

            /** ReadLinesRequest maxResults */
            maxResults?: (number|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ReadLinesRequest. */
        type $Shape = logdog.ReadLinesRequest.$Properties;
    }

    /**
     * Properties of a ReadLinesResponse.
     * @deprecated Use logdog.ReadLinesResponse.$Properties instead.
     */
    interface IReadLinesResponse extends logdog.ReadLinesResponse.$Properties {
    }

    /** Represents a ReadLinesResponse. */
    class ReadLinesResponse {

        /**
         * Constructs a new ReadLinesResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ReadLinesResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ReadLinesResponse lines. */
        lines: logdog.Line[];

        /** ReadLinesResponse losses. */
        losses: logdog.Loss[];

        /** ReadLinesResponse position. */
        position: string;

        /** ReadLinesResponse more. */
        more: boolean;

        /** ReadLinesResponse ended. */
        ended: boolean;

        /**
         * Encodes the specified ReadLinesResponse message. Does not implicitly {@link logdog.ReadLinesResponse.verify|verify} messages.
         * @param message ReadLinesResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ReadLinesResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ReadLinesResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ReadLinesResponse & logdog.ReadLinesResponse.$Shape} ReadLinesResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ReadLinesResponse & logdog.ReadLinesResponse.$Shape;
    }

    namespace ReadLinesResponse {

        /** Properties of a ReadLinesResponse. */
        interface $Properties {

            /** ReadLinesResponse lines */
            lines?: (logdog.Line[]|null);

            /** ReadLinesResponse losses */
            losses?: (logdog.Loss[]|null);

            /** ReadLinesResponse position */
            position?: (string|null);

            /** ReadLinesResponse more */
            more?: (boolean|null);

            /** ReadLinesResponse ended */
            ended?: (boolean|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ReadLinesResponse. */
        type $Shape = logdog.ReadLinesResponse.$Properties;
    }

    /**
     * Properties of a FollowRequest.
     * @deprecated Use logdog.FollowRequest.$Properties instead.
     */
    interface IFollowRequest extends logdog.FollowRequest.$Properties {
    }

    /** Represents a FollowRequest. */
    class FollowRequest {

        /**
         * Constructs a new FollowRequest.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.FollowRequest.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** FollowRequest project. */
        project: string;

        /** FollowRequest path. */
        path: string;

        /** FollowRequest firstLine. */
        firstLine: number;

        /** FollowRequest tail. */
        tail?: (number|null);

        /** FollowRequest position. */
        position: string;

        /**
         * Encodes the specified FollowRequest message. Does not implicitly {@link logdog.FollowRequest.verify|verify} messages.
         * @param message FollowRequest message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.FollowRequest, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a FollowRequest message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.FollowRequest & logdog.FollowRequest.$Shape} FollowRequest
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.FollowRequest & logdog.FollowRequest.$Shape;
    }

    namespace FollowRequest {

        /** Properties of a FollowRequest. */
        interface $Properties {

            /** FollowRequest project */
            project?: (string|null);

            /** FollowRequest path */
            path?: (string|null);

            /** FollowRequest firstLine */
            firstLine?: (number|null);

            /** FollowRequest tail */
            tail?: (number|null);

            /** FollowRequest position */
            position?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a FollowRequest. */
        type $Shape = logdog.FollowRequest.$Properties;
    }

    /**
     * Properties of a FollowResponse.
     * @deprecated Use logdog.FollowResponse.$Properties instead.
     */
    interface IFollowResponse extends logdog.FollowResponse.$Properties {
    }

    /** Represents a FollowResponse. */
    class FollowResponse {

        /**
         * Constructs a new FollowResponse.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.FollowResponse.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** FollowResponse position. */
        position: string;

        /** FollowResponse start. */
        start?: (logdog.Stream|null);

        /** FollowResponse lines. */
        lines?: (logdog.FollowResponse.Lines|null);

        /** FollowResponse chunk. */
        chunk?: (logdog.FollowResponse.Chunk|null);

        /** FollowResponse loss. */
        loss?: (logdog.Loss|null);

        /** FollowResponse end. */
        end?: (logdog.FollowResponse.End|null);

        /** FollowResponse event. */
        event?: ("start"|"lines"|"chunk"|"loss"|"end");

        /**
         * Encodes the specified FollowResponse message. Does not implicitly {@link logdog.FollowResponse.verify|verify} messages.
         * @param message FollowResponse message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.FollowResponse, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a FollowResponse message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.FollowResponse & logdog.FollowResponse.$Shape} FollowResponse
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.FollowResponse & logdog.FollowResponse.$Shape;
    }

    namespace FollowResponse {

        /** Properties of a FollowResponse. */
        interface $Properties {

            /** FollowResponse position */
            position?: (string|null);

            /** FollowResponse start */
            start?: (logdog.Stream|null);

            /** FollowResponse lines */
            lines?: (logdog.FollowResponse.Lines|null);

            /** FollowResponse chunk */
            chunk?: (logdog.FollowResponse.Chunk|null);

            /** FollowResponse loss */
            loss?: (logdog.Loss|null);

            /** FollowResponse end */
            end?: (logdog.FollowResponse.End|null);

            /** FollowResponse event */
            event?: ("start"|"lines"|"chunk"|"loss"|"end");

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Narrowed shape of a FollowResponse. */
        type $Shape = {
          position?: string|null;
          start?: logdog.Stream.$Shape|null;
          lines?: logdog.FollowResponse.Lines.$Shape|null;
          chunk?: logdog.FollowResponse.Chunk.$Shape|null;
          loss?: logdog.Loss.$Shape|null;
          end?: logdog.FollowResponse.End.$Shape|null;
          $unknowns?: Uint8Array[];
        } & (
          ({ event?: undefined; start?: null; lines?: null; chunk?: null; loss?: null; end?: null }|{ event?: "start"; start: logdog.Stream.$Shape; lines?: null; chunk?: null; loss?: null; end?: null }|{ event?: "lines"; start?: null; lines: logdog.FollowResponse.Lines.$Shape; chunk?: null; loss?: null; end?: null }|{ event?: "chunk"; start?: null; lines?: null; chunk: logdog.FollowResponse.Chunk.$Shape; loss?: null; end?: null }|{ event?: "loss"; start?: null; lines?: null; chunk?: null; loss: logdog.Loss.$Shape; end?: null }|{ event?: "end"; start?: null; lines?: null; chunk?: null; loss?: null; end: logdog.FollowResponse.End.$Shape })
        );

        /**
         * Properties of a Lines.
         * @deprecated Use logdog.FollowResponse.Lines.$Properties instead.
         */
        interface ILines extends logdog.FollowResponse.Lines.$Properties {
        }

        /** Represents a Lines. */
        class Lines {

            /**
             * Constructs a new Lines.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.FollowResponse.Lines.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Lines lines. */
            lines: logdog.Line[];

            /**
             * Encodes the specified Lines message. Does not implicitly {@link logdog.FollowResponse.Lines.verify|verify} messages.
             * @param message Lines message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.FollowResponse.Lines, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Lines message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.FollowResponse.Lines & logdog.FollowResponse.Lines.$Shape} Lines
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.FollowResponse.Lines & logdog.FollowResponse.Lines.$Shape;
        }

        namespace Lines {

            /** Properties of a Lines. */
            interface $Properties {

                /** Lines lines */
                lines?: (logdog.Line[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Lines. */
            type $Shape = logdog.FollowResponse.Lines.$Properties;
        }

        /**
         * Properties of a Chunk.
         * @deprecated Use logdog.FollowResponse.Chunk.$Properties instead.
         */
        interface IChunk extends logdog.FollowResponse.Chunk.$Properties {
        }

        /** Represents a Chunk. */
        class Chunk {

            /**
             * Constructs a new Chunk.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.FollowResponse.Chunk.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Chunk sequence. */
            sequence: number;

            /** Chunk data. */
            data: Uint8Array;

            /** Chunk partial. */
            partial: boolean;

            /** Chunk time. */
            time?: (google.protobuf.Timestamp|null);

            /**
             * Encodes the specified Chunk message. Does not implicitly {@link logdog.FollowResponse.Chunk.verify|verify} messages.
             * @param message Chunk message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.FollowResponse.Chunk, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Chunk message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.FollowResponse.Chunk & logdog.FollowResponse.Chunk.$Shape} Chunk
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.FollowResponse.Chunk & logdog.FollowResponse.Chunk.$Shape;
        }

        namespace Chunk {

            /** Properties of a Chunk. */
            interface $Properties {

                /** Chunk sequence */
                sequence?: (number|null);

                /** Chunk data */
                data?: (Uint8Array|null);

                /** Chunk partial */
                partial?: (boolean|null);

                /** Chunk time */
                time?: (google.protobuf.Timestamp|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Chunk. */
            type $Shape = logdog.FollowResponse.Chunk.$Properties;
        }

        /**
         * Properties of an End.
         * @deprecated Use logdog.FollowResponse.End.$Properties instead.
         */
        interface IEnd extends logdog.FollowResponse.End.$Properties {
        }

        /** Represents an End. */
        class End {

            /**
             * Constructs a new End.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.FollowResponse.End.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** End lost. */
            lost: boolean;

            /**
             * Encodes the specified End message. Does not implicitly {@link logdog.FollowResponse.End.verify|verify} messages.
             * @param message End message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.FollowResponse.End, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an End message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.FollowResponse.End & logdog.FollowResponse.End.$Shape} End
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.FollowResponse.End & logdog.FollowResponse.End.$Shape;
        }

        namespace End {

            /** Properties of an End. */
            interface $Properties {

                /** End lost */
                lost?: (boolean|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an End. */
            type $Shape = logdog.FollowResponse.End.$Properties;
        }
    }

    /**
     * Properties of a ReadEvent.
     * @deprecated Use logdog.ReadEvent.$Properties instead.
     */
    interface IReadEvent extends logdog.ReadEvent.$Properties {
    }

    /** Represents a ReadEvent. */
    class ReadEvent {

        /**
         * Constructs a new ReadEvent.
         * @param [properties] Properties to set
         */
        constructor(properties?: logdog.ReadEvent.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ReadEvent start. */
        start?: (logdog.ReadEvent.Start|null);

        /** ReadEvent block. */
        block?: (Uint8Array|null);

        /** ReadEvent end. */
        end?: (logdog.ReadEvent.End|null);

        /** ReadEvent error. */
        error?: (logdog.Error|null);

        /** ReadEvent gap. */
        gap?: (logpb.Gap|null);

        /** ReadEvent event. */
        event?: ("start"|"block"|"end"|"error"|"gap");

        /**
         * Encodes the specified ReadEvent message. Does not implicitly {@link logdog.ReadEvent.verify|verify} messages.
         * @param message ReadEvent message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logdog.ReadEvent, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ReadEvent message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logdog.ReadEvent & logdog.ReadEvent.$Shape} ReadEvent
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ReadEvent & logdog.ReadEvent.$Shape;
    }

    namespace ReadEvent {

        /** Properties of a ReadEvent. */
        interface $Properties {

            /** ReadEvent start */
            start?: (logdog.ReadEvent.Start|null);

            /** ReadEvent block */
            block?: (Uint8Array|null);

            /** ReadEvent end */
            end?: (logdog.ReadEvent.End|null);

            /** ReadEvent error */
            error?: (logdog.Error|null);

            /** ReadEvent gap */
            gap?: (logpb.Gap|null);

            /** ReadEvent event */
            event?: ("start"|"block"|"end"|"error"|"gap");

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Narrowed shape of a ReadEvent. */
        type $Shape = {
          start?: logdog.ReadEvent.Start.$Shape|null;
          block?: Uint8Array|null;
          end?: logdog.ReadEvent.End.$Shape|null;
          error?: logdog.Error.$Shape|null;
          gap?: logpb.Gap.$Shape|null;
          $unknowns?: Uint8Array[];
        } & (
          ({ event?: undefined; start?: null; block?: null; end?: null; error?: null; gap?: null }|{ event?: "start"; start: logdog.ReadEvent.Start.$Shape; block?: null; end?: null; error?: null; gap?: null }|{ event?: "block"; start?: null; block: Uint8Array; end?: null; error?: null; gap?: null }|{ event?: "end"; start?: null; block?: null; end: logdog.ReadEvent.End.$Shape; error?: null; gap?: null }|{ event?: "error"; start?: null; block?: null; end?: null; error: logdog.Error.$Shape; gap?: null }|{ event?: "gap"; start?: null; block?: null; end?: null; error?: null; gap: logpb.Gap.$Shape })
        );

        /**
         * Properties of a Start.
         * @deprecated Use logdog.ReadEvent.Start.$Properties instead.
         */
        interface IStart extends logdog.ReadEvent.Start.$Properties {
        }

        /** Represents a Start. */
        class Start {

            /**
             * Constructs a new Start.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.ReadEvent.Start.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Start runId. */
            runId: string;

            /** Start desc. */
            desc?: (logpb.LogStreamDescriptor|null);

            /** Start index. */
            index: number;

            /** Start line. */
            line: number;

            /**
             * Encodes the specified Start message. Does not implicitly {@link logdog.ReadEvent.Start.verify|verify} messages.
             * @param message Start message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.ReadEvent.Start, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Start message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.ReadEvent.Start & logdog.ReadEvent.Start.$Shape} Start
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ReadEvent.Start & logdog.ReadEvent.Start.$Shape;
        }

        namespace Start {

            /** Properties of a Start. */
            interface $Properties {

                /** Start runId */
                runId?: (string|null);

                /** Start desc */
                desc?: (logpb.LogStreamDescriptor|null);

                /** Start index */
                index?: (number|null);

                /** Start line */
                line?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Start. */
            type $Shape = logdog.ReadEvent.Start.$Properties;
        }

        /**
         * Properties of an End.
         * @deprecated Use logdog.ReadEvent.End.$Properties instead.
         */
        interface IEnd extends logdog.ReadEvent.End.$Properties {
        }

        /** Represents an End. */
        class End {

            /**
             * Constructs a new End.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.ReadEvent.End.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** End lost. */
            lost: boolean;

            /** End warning. */
            warning: string;

            /**
             * Encodes the specified End message. Does not implicitly {@link logdog.ReadEvent.End.verify|verify} messages.
             * @param message End message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.ReadEvent.End, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an End message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.ReadEvent.End & logdog.ReadEvent.End.$Shape} End
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.ReadEvent.End & logdog.ReadEvent.End.$Shape;
        }

        namespace End {

            /** Properties of an End. */
            interface $Properties {

                /** End lost */
                lost?: (boolean|null);

                /** End warning */
                warning?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an End. */
            type $Shape = logdog.ReadEvent.End.$Properties;
        }
    }

    /** Namespace store. */
    namespace store {

        /**
         * Properties of a BlockSummary.
         * @deprecated Use logdog.store.BlockSummary.$Properties instead.
         */
        interface IBlockSummary extends logdog.store.BlockSummary.$Properties {
        }

        /** Represents a BlockSummary. */
        class BlockSummary {

            /**
             * Constructs a new BlockSummary.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.BlockSummary.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** BlockSummary firstIndex. */
            firstIndex: number;

            /** BlockSummary entryCount. */
            entryCount: number;

            /** BlockSummary firstSequence. */
            firstSequence: number;

            /** BlockSummary lineCount. */
            lineCount: number;

            /** BlockSummary byteCount. */
            byteCount: number;

            /** BlockSummary endsMidLine. */
            endsMidLine: boolean;

            /** BlockSummary droppedBytes. */
            droppedBytes: number;

            /**
             * Encodes the specified BlockSummary message. Does not implicitly {@link logdog.store.BlockSummary.verify|verify} messages.
             * @param message BlockSummary message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.BlockSummary, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a BlockSummary message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.BlockSummary & logdog.store.BlockSummary.$Shape} BlockSummary
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.BlockSummary & logdog.store.BlockSummary.$Shape;
        }

        namespace BlockSummary {

            /** Properties of a BlockSummary. */
            interface $Properties {

                /** BlockSummary firstIndex */
                firstIndex?: (number|null);

                /** BlockSummary entryCount */
                entryCount?: (number|null);

                /** BlockSummary firstSequence */
                firstSequence?: (number|null);

                /** BlockSummary lineCount */
                lineCount?: (number|null);

                /** BlockSummary byteCount */
                byteCount?: (number|null);

                /** BlockSummary endsMidLine */
                endsMidLine?: (boolean|null);

                /** BlockSummary droppedBytes */
                droppedBytes?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a BlockSummary. */
            type $Shape = logdog.store.BlockSummary.$Properties;
        }

        /**
         * Properties of a BlockHeader.
         * @deprecated Use logdog.store.BlockHeader.$Properties instead.
         */
        interface IBlockHeader extends logdog.store.BlockHeader.$Properties {
        }

        /** Represents a BlockHeader. */
        class BlockHeader {

            /**
             * Constructs a new BlockHeader.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.BlockHeader.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** BlockHeader summary. */
            summary?: (logdog.store.BlockSummary|null);

            /** BlockHeader frameBytes. */
            frameBytes: number;

            /** BlockHeader lengths. */
            lengths: number[];

            /** BlockHeader timeStepsUs. */
            timeStepsUs: number[];

            /** BlockHeader prefixIndexSteps. */
            prefixIndexSteps: number[];

            /** BlockHeader sequenceSteps. */
            sequenceSteps: number[];

            /** BlockHeader extras. */
            extras: logdog.store.BlockHeader.Extra[];

            /**
             * Encodes the specified BlockHeader message. Does not implicitly {@link logdog.store.BlockHeader.verify|verify} messages.
             * @param message BlockHeader message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.BlockHeader, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a BlockHeader message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.BlockHeader & logdog.store.BlockHeader.$Shape} BlockHeader
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.BlockHeader & logdog.store.BlockHeader.$Shape;
        }

        namespace BlockHeader {

            /** Properties of a BlockHeader. */
            interface $Properties {

                /** BlockHeader summary */
                summary?: (logdog.store.BlockSummary|null);

                /** BlockHeader frameBytes */
                frameBytes?: (number|null);

                /** BlockHeader lengths */
                lengths?: (number[]|null);

                /** BlockHeader timeStepsUs */
                timeStepsUs?: (number[]|null);

                /** BlockHeader prefixIndexSteps */
                prefixIndexSteps?: (number[]|null);

                /** BlockHeader sequenceSteps */
                sequenceSteps?: (number[]|null);

                /** BlockHeader extras */
                extras?: (logdog.store.BlockHeader.Extra[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a BlockHeader. */
            type $Shape = logdog.store.BlockHeader.$Properties;

            /**
             * Properties of an Extra.
             * @deprecated Use logdog.store.BlockHeader.Extra.$Properties instead.
             */
            interface IExtra extends logdog.store.BlockHeader.Extra.$Properties {
            }

            /** Represents an Extra. */
            class Extra {

                /**
                 * Constructs a new Extra.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: logdog.store.BlockHeader.Extra.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** Extra entry. */
                entry: number;

                /** Extra fragment. */
                fragment?: (logpb.Datagram.Partial|null);

                /** Extra dropped. */
                dropped?: (logpb.Dropped|null);

                /**
                 * Encodes the specified Extra message. Does not implicitly {@link logdog.store.BlockHeader.Extra.verify|verify} messages.
                 * @param message Extra message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: logdog.store.BlockHeader.Extra, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes an Extra message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {logdog.store.BlockHeader.Extra & logdog.store.BlockHeader.Extra.$Shape} Extra
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.BlockHeader.Extra & logdog.store.BlockHeader.Extra.$Shape;
            }

            namespace Extra {

                /** Properties of an Extra. */
                interface $Properties {

                    /** Extra entry */
                    entry?: (number|null);

                    /** Extra fragment */
                    fragment?: (logpb.Datagram.Partial|null);

                    /** Extra dropped */
                    dropped?: (logpb.Dropped|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of an Extra. */
                type $Shape = logdog.store.BlockHeader.Extra.$Properties;
            }
        }

        /**
         * Properties of an ArchiveIndex.
         * @deprecated Use logdog.store.ArchiveIndex.$Properties instead.
         */
        interface IArchiveIndex extends logdog.store.ArchiveIndex.$Properties {
        }

        /** Represents an ArchiveIndex. */
        class ArchiveIndex {

            /**
             * Constructs a new ArchiveIndex.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.ArchiveIndex.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** ArchiveIndex formatVersion. */
            formatVersion: number;

            /** ArchiveIndex project. */
            project: string;

            /** ArchiveIndex desc. */
            desc?: (logpb.LogStreamDescriptor|null);

            /** ArchiveIndex blocks. */
            blocks: logdog.store.ArchiveIndex.Block[];

            /** ArchiveIndex gaps. */
            gaps: logpb.Gap[];

            /** ArchiveIndex sections. */
            sections: logdog.store.ArchiveIndex.Section[];

            /**
             * Encodes the specified ArchiveIndex message. Does not implicitly {@link logdog.store.ArchiveIndex.verify|verify} messages.
             * @param message ArchiveIndex message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.ArchiveIndex, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an ArchiveIndex message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.ArchiveIndex & logdog.store.ArchiveIndex.$Shape} ArchiveIndex
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.ArchiveIndex & logdog.store.ArchiveIndex.$Shape;
        }

        namespace ArchiveIndex {

            /** Properties of an ArchiveIndex. */
            interface $Properties {

                /** ArchiveIndex formatVersion */
                formatVersion?: (number|null);

                /** ArchiveIndex project */
                project?: (string|null);

                /** ArchiveIndex desc */
                desc?: (logpb.LogStreamDescriptor|null);

                /** ArchiveIndex blocks */
                blocks?: (logdog.store.ArchiveIndex.Block[]|null);

                /** ArchiveIndex gaps */
                gaps?: (logpb.Gap[]|null);

                /** ArchiveIndex sections */
                sections?: (logdog.store.ArchiveIndex.Section[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an ArchiveIndex. */
            type $Shape = logdog.store.ArchiveIndex.$Properties;

            /**
             * Properties of a Block.
             * @deprecated Use logdog.store.ArchiveIndex.Block.$Properties instead.
             */
            interface IBlock extends logdog.store.ArchiveIndex.Block.$Properties {
            }

            /** Represents a Block. */
            class Block {

                /**
                 * Constructs a new Block.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: logdog.store.ArchiveIndex.Block.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** Block summary. */
                summary?: (logdog.store.BlockSummary|null);

                /** Block storedBytes. */
                storedBytes: number;

                /**
                 * Encodes the specified Block message. Does not implicitly {@link logdog.store.ArchiveIndex.Block.verify|verify} messages.
                 * @param message Block message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: logdog.store.ArchiveIndex.Block, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a Block message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {logdog.store.ArchiveIndex.Block & logdog.store.ArchiveIndex.Block.$Shape} Block
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.ArchiveIndex.Block & logdog.store.ArchiveIndex.Block.$Shape;
            }

            namespace Block {

                /** Properties of a Block. */
                interface $Properties {

                    /** Block summary */
                    summary?: (logdog.store.BlockSummary|null);

                    /** Block storedBytes */
                    storedBytes?: (number|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a Block. */
                type $Shape = logdog.store.ArchiveIndex.Block.$Properties;
            }

            /**
             * Properties of a Section.
             * @deprecated Use logdog.store.ArchiveIndex.Section.$Properties instead.
             */
            interface ISection extends logdog.store.ArchiveIndex.Section.$Properties {
            }

            /** Represents a Section. */
            class Section {

                /**
                 * Constructs a new Section.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: logdog.store.ArchiveIndex.Section.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** Section kind. */
                kind: string;

                /** Section version. */
                version: number;

                /** Section storedBytes. */
                storedBytes: number;

                /** Section byteCount. */
                byteCount: number;

                /**
                 * Encodes the specified Section message. Does not implicitly {@link logdog.store.ArchiveIndex.Section.verify|verify} messages.
                 * @param message Section message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: logdog.store.ArchiveIndex.Section, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a Section message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {logdog.store.ArchiveIndex.Section & logdog.store.ArchiveIndex.Section.$Shape} Section
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.ArchiveIndex.Section & logdog.store.ArchiveIndex.Section.$Shape;
            }

            namespace Section {

                /** Properties of a Section. */
                interface $Properties {

                    /** Section kind */
                    kind?: (string|null);

                    /** Section version */
                    version?: (number|null);

                    /** Section storedBytes */
                    storedBytes?: (number|null);

                    /** Section byteCount */
                    byteCount?: (number|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a Section. */
                type $Shape = logdog.store.ArchiveIndex.Section.$Properties;
            }
        }

        /**
         * Properties of a DigestRecord.
         * @deprecated Use logdog.store.DigestRecord.$Properties instead.
         */
        interface IDigestRecord extends logdog.store.DigestRecord.$Properties {
        }

        /** Represents a DigestRecord. */
        class DigestRecord {

            /**
             * Constructs a new DigestRecord.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.DigestRecord.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** DigestRecord version. */
            version: number;

            /** DigestRecord source. */
            source: string;

            /** DigestRecord json. */
            json: string;

            /**
             * Encodes the specified DigestRecord message. Does not implicitly {@link logdog.store.DigestRecord.verify|verify} messages.
             * @param message DigestRecord message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.DigestRecord, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a DigestRecord message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.DigestRecord & logdog.store.DigestRecord.$Shape} DigestRecord
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.DigestRecord & logdog.store.DigestRecord.$Shape;
        }

        namespace DigestRecord {

            /** Properties of a DigestRecord. */
            interface $Properties {

                /** DigestRecord version */
                version?: (number|null);

                /** DigestRecord source */
                source?: (string|null);

                /** DigestRecord json */
                json?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a DigestRecord. */
            type $Shape = logdog.store.DigestRecord.$Properties;
        }

        /**
         * Properties of a Sighting.
         * @deprecated Use logdog.store.Sighting.$Properties instead.
         */
        interface ISighting extends logdog.store.Sighting.$Properties {
        }

        /** Represents a Sighting. */
        class Sighting {

            /**
             * Constructs a new Sighting.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.Sighting.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Sighting project. */
            project: string;

            /** Sighting prefix. */
            prefix: string;

            /** Sighting runId. */
            runId: string;

            /** Sighting startedMs. */
            startedMs: number;

            /** Sighting signature. */
            signature: string;

            /** Sighting branch. */
            branch: string;

            /** Sighting scopes. */
            scopes: string[];

            /** Sighting passedPrefix. */
            passedPrefix: string;

            /**
             * Encodes the specified Sighting message. Does not implicitly {@link logdog.store.Sighting.verify|verify} messages.
             * @param message Sighting message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.Sighting, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Sighting message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.Sighting & logdog.store.Sighting.$Shape} Sighting
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.Sighting & logdog.store.Sighting.$Shape;
        }

        namespace Sighting {

            /** Properties of a Sighting. */
            interface $Properties {

                /** Sighting project */
                project?: (string|null);

                /** Sighting prefix */
                prefix?: (string|null);

                /** Sighting runId */
                runId?: (string|null);

                /** Sighting startedMs */
                startedMs?: (number|null);

                /** Sighting signature */
                signature?: (string|null);

                /** Sighting branch */
                branch?: (string|null);

                /** Sighting scopes */
                scopes?: (string[]|null);

                /** Sighting passedPrefix */
                passedPrefix?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Sighting. */
            type $Shape = logdog.store.Sighting.$Properties;
        }

        /**
         * Properties of a FailureTotals.
         * @deprecated Use logdog.store.FailureTotals.$Properties instead.
         */
        interface IFailureTotals extends logdog.store.FailureTotals.$Properties {
        }

        /** Represents a FailureTotals. */
        class FailureTotals {

            /**
             * Constructs a new FailureTotals.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.FailureTotals.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** FailureTotals runs. */
            runs: number;

            /** FailureTotals flakyRuns. */
            flakyRuns: number;

            /** FailureTotals branches. */
            branches: number;

            /** FailureTotals branch. */
            branch: string;

            /**
             * Encodes the specified FailureTotals message. Does not implicitly {@link logdog.store.FailureTotals.verify|verify} messages.
             * @param message FailureTotals message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.FailureTotals, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a FailureTotals message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.FailureTotals & logdog.store.FailureTotals.$Shape} FailureTotals
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.FailureTotals & logdog.store.FailureTotals.$Shape;
        }

        namespace FailureTotals {

            /** Properties of a FailureTotals. */
            interface $Properties {

                /** FailureTotals runs */
                runs?: (number|null);

                /** FailureTotals flakyRuns */
                flakyRuns?: (number|null);

                /** FailureTotals branches */
                branches?: (number|null);

                /** FailureTotals branch */
                branch?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a FailureTotals. */
            type $Shape = logdog.store.FailureTotals.$Properties;
        }

        /**
         * Properties of a FailureTally.
         * @deprecated Use logdog.store.FailureTally.$Properties instead.
         */
        interface IFailureTally extends logdog.store.FailureTally.$Properties {
        }

        /** Represents a FailureTally. */
        class FailureTally {

            /**
             * Constructs a new FailureTally.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.FailureTally.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** FailureTally runs. */
            runs: number[];

            /** FailureTally flakyRuns. */
            flakyRuns: number[];

            /**
             * Encodes the specified FailureTally message. Does not implicitly {@link logdog.store.FailureTally.verify|verify} messages.
             * @param message FailureTally message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.FailureTally, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a FailureTally message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.FailureTally & logdog.store.FailureTally.$Shape} FailureTally
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.FailureTally & logdog.store.FailureTally.$Shape;
        }

        namespace FailureTally {

            /** Properties of a FailureTally. */
            interface $Properties {

                /** FailureTally runs */
                runs?: (number[]|null);

                /** FailureTally flakyRuns */
                flakyRuns?: (number[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a FailureTally. */
            type $Shape = logdog.store.FailureTally.$Properties;
        }

        /**
         * Properties of a TestResults.
         * @deprecated Use logdog.store.TestResults.$Properties instead.
         */
        interface ITestResults extends logdog.store.TestResults.$Properties {
        }

        /** Represents a TestResults. */
        class TestResults {

            /**
             * Constructs a new TestResults.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.TestResults.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** TestResults names. */
            names: Uint8Array;

            /** TestResults namesBytes. */
            namesBytes: number;

            /** TestResults outcomes. */
            outcomes: logdog.store.TestResults.Outcome[];

            /** TestResults durationsMs. */
            durationsMs: number[];

            /** TestResults messages. */
            messages: { [k: string]: string };

            /**
             * Encodes the specified TestResults message. Does not implicitly {@link logdog.store.TestResults.verify|verify} messages.
             * @param message TestResults message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.TestResults, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a TestResults message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.TestResults & logdog.store.TestResults.$Shape} TestResults
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.TestResults & logdog.store.TestResults.$Shape;
        }

        namespace TestResults {

            /** Properties of a TestResults. */
            interface $Properties {

                /** TestResults names */
                names?: (Uint8Array|null);

                /** TestResults namesBytes */
                namesBytes?: (number|null);

                /** TestResults outcomes */
                outcomes?: (logdog.store.TestResults.Outcome[]|null);

                /** TestResults durationsMs */
                durationsMs?: (number[]|null);

                /** TestResults messages */
                messages?: ({ [k: string]: string }|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a TestResults. */
            type $Shape = logdog.store.TestResults.$Properties;

            /** Outcome enum. */
            enum Outcome {

                /** PASSED value */
                PASSED = 0,

                /** FAILED value */
                FAILED = 1,

                /** SKIPPED value */
                SKIPPED = 2,

                /** FLAKY value */
                FLAKY = 3
            }
        }

        /**
         * Properties of a SearchFilters.
         * @deprecated Use logdog.store.SearchFilters.$Properties instead.
         */
        interface ISearchFilters extends logdog.store.SearchFilters.$Properties {
        }

        /** Represents a SearchFilters. */
        class SearchFilters {

            /**
             * Constructs a new SearchFilters.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.SearchFilters.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** SearchFilters encoding. */
            encoding: string;

            /** SearchFilters blocks. */
            blocks: logdog.store.SearchFilters.Block[];

            /** SearchFilters needsStart. */
            needsStart: boolean;

            /** SearchFilters trouble. */
            trouble: string;

            /** SearchFilters hasWrappers. */
            hasWrappers: boolean;

            /**
             * Encodes the specified SearchFilters message. Does not implicitly {@link logdog.store.SearchFilters.verify|verify} messages.
             * @param message SearchFilters message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.SearchFilters, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a SearchFilters message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.SearchFilters & logdog.store.SearchFilters.$Shape} SearchFilters
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.SearchFilters & logdog.store.SearchFilters.$Shape;
        }

        namespace SearchFilters {

            /** Properties of a SearchFilters. */
            interface $Properties {

                /** SearchFilters encoding */
                encoding?: (string|null);

                /** SearchFilters blocks */
                blocks?: (logdog.store.SearchFilters.Block[]|null);

                /** SearchFilters needsStart */
                needsStart?: (boolean|null);

                /** SearchFilters trouble */
                trouble?: (string|null);

                /** SearchFilters hasWrappers */
                hasWrappers?: (boolean|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a SearchFilters. */
            type $Shape = logdog.store.SearchFilters.$Properties;

            /**
             * Properties of a Block.
             * @deprecated Use logdog.store.SearchFilters.Block.$Properties instead.
             */
            interface IBlock extends logdog.store.SearchFilters.Block.$Properties {
            }

            /** Represents a Block. */
            class Block {

                /**
                 * Constructs a new Block.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: logdog.store.SearchFilters.Block.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** Block grams. */
                grams: Uint8Array;

                /** Block isPlain. */
                isPlain: boolean;

                /**
                 * Encodes the specified Block message. Does not implicitly {@link logdog.store.SearchFilters.Block.verify|verify} messages.
                 * @param message Block message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: logdog.store.SearchFilters.Block, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a Block message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {logdog.store.SearchFilters.Block & logdog.store.SearchFilters.Block.$Shape} Block
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.SearchFilters.Block & logdog.store.SearchFilters.Block.$Shape;
            }

            namespace Block {

                /** Properties of a Block. */
                interface $Properties {

                    /** Block grams */
                    grams?: (Uint8Array|null);

                    /** Block isPlain */
                    isPlain?: (boolean|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a Block. */
                type $Shape = logdog.store.SearchFilters.Block.$Properties;
            }
        }

        /**
         * Properties of a CleanStagingTask.
         * @deprecated Use logdog.store.CleanStagingTask.$Properties instead.
         */
        interface ICleanStagingTask extends logdog.store.CleanStagingTask.$Properties {
        }

        /** Represents a CleanStagingTask. */
        class CleanStagingTask {

            /**
             * Constructs a new CleanStagingTask.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.CleanStagingTask.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** CleanStagingTask runId. */
            runId: string;

            /** CleanStagingTask id. */
            id: string;

            /** CleanStagingTask generation. */
            generation: number;

            /**
             * Encodes the specified CleanStagingTask message. Does not implicitly {@link logdog.store.CleanStagingTask.verify|verify} messages.
             * @param message CleanStagingTask message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.CleanStagingTask, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a CleanStagingTask message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.CleanStagingTask & logdog.store.CleanStagingTask.$Shape} CleanStagingTask
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.CleanStagingTask & logdog.store.CleanStagingTask.$Shape;
        }

        namespace CleanStagingTask {

            /** Properties of a CleanStagingTask. */
            interface $Properties {

                /** CleanStagingTask runId */
                runId?: (string|null);

                /** CleanStagingTask id */
                id?: (string|null);

                /** CleanStagingTask generation */
                generation?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a CleanStagingTask. */
            type $Shape = logdog.store.CleanStagingTask.$Properties;
        }

        /**
         * Properties of an ExpireRunTask.
         * @deprecated Use logdog.store.ExpireRunTask.$Properties instead.
         */
        interface IExpireRunTask extends logdog.store.ExpireRunTask.$Properties {
        }

        /** Represents an ExpireRunTask. */
        class ExpireRunTask {

            /**
             * Constructs a new ExpireRunTask.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.ExpireRunTask.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** ExpireRunTask project. */
            project: string;

            /** ExpireRunTask prefix. */
            prefix: string;

            /** ExpireRunTask runId. */
            runId: string;

            /** ExpireRunTask dueMs. */
            dueMs: number;

            /**
             * Encodes the specified ExpireRunTask message. Does not implicitly {@link logdog.store.ExpireRunTask.verify|verify} messages.
             * @param message ExpireRunTask message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.ExpireRunTask, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an ExpireRunTask message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.ExpireRunTask & logdog.store.ExpireRunTask.$Shape} ExpireRunTask
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.ExpireRunTask & logdog.store.ExpireRunTask.$Shape;
        }

        namespace ExpireRunTask {

            /** Properties of an ExpireRunTask. */
            interface $Properties {

                /** ExpireRunTask project */
                project?: (string|null);

                /** ExpireRunTask prefix */
                prefix?: (string|null);

                /** ExpireRunTask runId */
                runId?: (string|null);

                /** ExpireRunTask dueMs */
                dueMs?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an ExpireRunTask. */
            type $Shape = logdog.store.ExpireRunTask.$Properties;
        }

        /**
         * Properties of a DigestRunTask.
         * @deprecated Use logdog.store.DigestRunTask.$Properties instead.
         */
        interface IDigestRunTask extends logdog.store.DigestRunTask.$Properties {
        }

        /** Represents a DigestRunTask. */
        class DigestRunTask {

            /**
             * Constructs a new DigestRunTask.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.DigestRunTask.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** DigestRunTask project. */
            project: string;

            /** DigestRunTask prefix. */
            prefix: string;

            /** DigestRunTask runId. */
            runId: string;

            /**
             * Encodes the specified DigestRunTask message. Does not implicitly {@link logdog.store.DigestRunTask.verify|verify} messages.
             * @param message DigestRunTask message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.DigestRunTask, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a DigestRunTask message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.DigestRunTask & logdog.store.DigestRunTask.$Shape} DigestRunTask
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.DigestRunTask & logdog.store.DigestRunTask.$Shape;
        }

        namespace DigestRunTask {

            /** Properties of a DigestRunTask. */
            interface $Properties {

                /** DigestRunTask project */
                project?: (string|null);

                /** DigestRunTask prefix */
                prefix?: (string|null);

                /** DigestRunTask runId */
                runId?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a DigestRunTask. */
            type $Shape = logdog.store.DigestRunTask.$Properties;
        }

        /**
         * Properties of an EraseRunTask.
         * @deprecated Use logdog.store.EraseRunTask.$Properties instead.
         */
        interface IEraseRunTask extends logdog.store.EraseRunTask.$Properties {
        }

        /** Represents an EraseRunTask. */
        class EraseRunTask {

            /**
             * Constructs a new EraseRunTask.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.EraseRunTask.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** EraseRunTask runId. */
            runId: string;

            /**
             * Encodes the specified EraseRunTask message. Does not implicitly {@link logdog.store.EraseRunTask.verify|verify} messages.
             * @param message EraseRunTask message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.EraseRunTask, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an EraseRunTask message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.EraseRunTask & logdog.store.EraseRunTask.$Shape} EraseRunTask
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.EraseRunTask & logdog.store.EraseRunTask.$Shape;
        }

        namespace EraseRunTask {

            /** Properties of an EraseRunTask. */
            interface $Properties {

                /** EraseRunTask runId */
                runId?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an EraseRunTask. */
            type $Shape = logdog.store.EraseRunTask.$Properties;
        }

        /**
         * Properties of an ExportStreamTask.
         * @deprecated Use logdog.store.ExportStreamTask.$Properties instead.
         */
        interface IExportStreamTask extends logdog.store.ExportStreamTask.$Properties {
        }

        /** Represents an ExportStreamTask. */
        class ExportStreamTask {

            /**
             * Constructs a new ExportStreamTask.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.ExportStreamTask.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** ExportStreamTask project. */
            project: string;

            /** ExportStreamTask runId. */
            runId: string;

            /** ExportStreamTask id. */
            id: string;

            /** ExportStreamTask realm. */
            realm: string;

            /** ExportStreamTask generation. */
            generation: number;

            /** ExportStreamTask gapsBefore. */
            gapsBefore: logpb.Gap[];

            /** ExportStreamTask gaps. */
            gaps: logpb.Gap[];

            /** ExportStreamTask destination. */
            destination: string;

            /**
             * Encodes the specified ExportStreamTask message. Does not implicitly {@link logdog.store.ExportStreamTask.verify|verify} messages.
             * @param message ExportStreamTask message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.ExportStreamTask, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an ExportStreamTask message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.ExportStreamTask & logdog.store.ExportStreamTask.$Shape} ExportStreamTask
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.ExportStreamTask & logdog.store.ExportStreamTask.$Shape;
        }

        namespace ExportStreamTask {

            /** Properties of an ExportStreamTask. */
            interface $Properties {

                /** ExportStreamTask project */
                project?: (string|null);

                /** ExportStreamTask runId */
                runId?: (string|null);

                /** ExportStreamTask id */
                id?: (string|null);

                /** ExportStreamTask realm */
                realm?: (string|null);

                /** ExportStreamTask generation */
                generation?: (number|null);

                /** ExportStreamTask gapsBefore */
                gapsBefore?: (logpb.Gap[]|null);

                /** ExportStreamTask gaps */
                gaps?: (logpb.Gap[]|null);

                /** ExportStreamTask destination */
                destination?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an ExportStreamTask. */
            type $Shape = logdog.store.ExportStreamTask.$Properties;
        }

        /**
         * Properties of a RetentionTask.
         * @deprecated Use logdog.store.RetentionTask.$Properties instead.
         */
        interface IRetentionTask extends logdog.store.RetentionTask.$Properties {
        }

        /** Represents a RetentionTask. */
        class RetentionTask {

            /**
             * Constructs a new RetentionTask.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.RetentionTask.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** RetentionTask chainId. */
            chainId: string;

            /** RetentionTask step. */
            step: number;

            /**
             * Encodes the specified RetentionTask message. Does not implicitly {@link logdog.store.RetentionTask.verify|verify} messages.
             * @param message RetentionTask message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.RetentionTask, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a RetentionTask message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.RetentionTask & logdog.store.RetentionTask.$Shape} RetentionTask
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.RetentionTask & logdog.store.RetentionTask.$Shape;
        }

        namespace RetentionTask {

            /** Properties of a RetentionTask. */
            interface $Properties {

                /** RetentionTask chainId */
                chainId?: (string|null);

                /** RetentionTask step */
                step?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a RetentionTask. */
            type $Shape = logdog.store.RetentionTask.$Properties;
        }

        /**
         * Properties of an Outline.
         * @deprecated Use logdog.store.Outline.$Properties instead.
         */
        interface IOutline extends logdog.store.Outline.$Properties {
        }

        /** Represents an Outline. */
        class Outline {

            /**
             * Constructs a new Outline.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.Outline.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Outline encoding. */
            encoding: string;

            /** Outline lines. */
            lines: number;

            /** Outline endIndex. */
            endIndex: number;

            /** Outline lastOrder. */
            lastOrder: number;

            /** Outline checkpoints. */
            checkpoints: logdog.store.Outline.Checkpoint[];

            /** Outline groups. */
            groups: logdog.store.Outline.Group[];

            /** Outline errors. */
            errors: logdog.store.Outline.ErrorLine[];

            /** Outline errorCount. */
            errorCount: number;

            /** Outline lossCount. */
            lossCount: number;

            /** Outline redraws. */
            redraws: logdog.store.Outline.Redraw[];

            /**
             * Encodes the specified Outline message. Does not implicitly {@link logdog.store.Outline.verify|verify} messages.
             * @param message Outline message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.Outline, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Outline message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.Outline & logdog.store.Outline.$Shape} Outline
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.Outline & logdog.store.Outline.$Shape;
        }

        namespace Outline {

            /** Properties of an Outline. */
            interface $Properties {

                /** Outline encoding */
                encoding?: (string|null);

                /** Outline lines */
                lines?: (number|null);

                /** Outline endIndex */
                endIndex?: (number|null);

                /** Outline lastOrder */
                lastOrder?: (number|null);

                /** Outline checkpoints */
                checkpoints?: (logdog.store.Outline.Checkpoint[]|null);

                /** Outline groups */
                groups?: (logdog.store.Outline.Group[]|null);

                /** Outline errors */
                errors?: (logdog.store.Outline.ErrorLine[]|null);

                /** Outline errorCount */
                errorCount?: (number|null);

                /** Outline lossCount */
                lossCount?: (number|null);

                /** Outline redraws */
                redraws?: (logdog.store.Outline.Redraw[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Outline. */
            type $Shape = logdog.store.Outline.$Properties;

            /**
             * Properties of a Checkpoint.
             * @deprecated Use logdog.store.Outline.Checkpoint.$Properties instead.
             */
            interface ICheckpoint extends logdog.store.Outline.Checkpoint.$Properties {
            }

            /** Represents a Checkpoint. */
            class Checkpoint {

                /**
                 * Constructs a new Checkpoint.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: logdog.store.Outline.Checkpoint.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** Checkpoint line. */
                line: number;

                /** Checkpoint order. */
                order: number;

                /** Checkpoint index. */
                index: number;

                /** Checkpoint lineFeeds. */
                lineFeeds: number;

                /** Checkpoint oddByte. */
                oddByte?: (number|null);

                /** Checkpoint fg. */
                fg?: (number|null);

                /** Checkpoint bg. */
                bg?: (number|null);

                /** Checkpoint flags. */
                flags: number;

                /**
                 * Encodes the specified Checkpoint message. Does not implicitly {@link logdog.store.Outline.Checkpoint.verify|verify} messages.
                 * @param message Checkpoint message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: logdog.store.Outline.Checkpoint, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a Checkpoint message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {logdog.store.Outline.Checkpoint & logdog.store.Outline.Checkpoint.$Shape} Checkpoint
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.Outline.Checkpoint & logdog.store.Outline.Checkpoint.$Shape;
            }

            namespace Checkpoint {

                /** Properties of a Checkpoint. */
                interface $Properties {

                    /** Checkpoint line */
                    line?: (number|null);

                    /** Checkpoint order */
                    order?: (number|null);

                    /** Checkpoint index */
                    index?: (number|null);

                    /** Checkpoint lineFeeds */
                    lineFeeds?: (number|null);

                    /** Checkpoint oddByte */
                    oddByte?: (number|null);

                    /** Checkpoint fg */
                    fg?: (number|null);

                    /** Checkpoint bg */
                    bg?: (number|null);

                    /** Checkpoint flags */
                    flags?: (number|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a Checkpoint. */
                type $Shape = logdog.store.Outline.Checkpoint.$Properties;
            }

            /**
             * Properties of a Group.
             * @deprecated Use logdog.store.Outline.Group.$Properties instead.
             */
            interface IGroup extends logdog.store.Outline.Group.$Properties {
            }

            /** Represents a Group. */
            class Group {

                /**
                 * Constructs a new Group.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: logdog.store.Outline.Group.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** Group line. */
                line: number;

                /** Group lastLine. */
                lastLine: number;

                /** Group title. */
                title: string;

                /** Group durationMs. */
                durationMs: number;

                /** Group isExpanded. */
                isExpanded: boolean;

                /** Group order. */
                order: number;

                /** Group lastOrder. */
                lastOrder: number;

                /**
                 * Encodes the specified Group message. Does not implicitly {@link logdog.store.Outline.Group.verify|verify} messages.
                 * @param message Group message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: logdog.store.Outline.Group, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a Group message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {logdog.store.Outline.Group & logdog.store.Outline.Group.$Shape} Group
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.Outline.Group & logdog.store.Outline.Group.$Shape;
            }

            namespace Group {

                /** Properties of a Group. */
                interface $Properties {

                    /** Group line */
                    line?: (number|null);

                    /** Group lastLine */
                    lastLine?: (number|null);

                    /** Group title */
                    title?: (string|null);

                    /** Group durationMs */
                    durationMs?: (number|null);

                    /** Group isExpanded */
                    isExpanded?: (boolean|null);

                    /** Group order */
                    order?: (number|null);

                    /** Group lastOrder */
                    lastOrder?: (number|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a Group. */
                type $Shape = logdog.store.Outline.Group.$Properties;
            }

            /**
             * Properties of an ErrorLine.
             * @deprecated Use logdog.store.Outline.ErrorLine.$Properties instead.
             */
            interface IErrorLine extends logdog.store.Outline.ErrorLine.$Properties {
            }

            /** Represents an ErrorLine. */
            class ErrorLine {

                /**
                 * Constructs a new ErrorLine.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: logdog.store.Outline.ErrorLine.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** ErrorLine line. */
                line: number;

                /** ErrorLine order. */
                order: number;

                /** ErrorLine weight. */
                weight: number;

                /** ErrorLine text. */
                text: string;

                /**
                 * Encodes the specified ErrorLine message. Does not implicitly {@link logdog.store.Outline.ErrorLine.verify|verify} messages.
                 * @param message ErrorLine message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: logdog.store.Outline.ErrorLine, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes an ErrorLine message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {logdog.store.Outline.ErrorLine & logdog.store.Outline.ErrorLine.$Shape} ErrorLine
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.Outline.ErrorLine & logdog.store.Outline.ErrorLine.$Shape;
            }

            namespace ErrorLine {

                /** Properties of an ErrorLine. */
                interface $Properties {

                    /** ErrorLine line */
                    line?: (number|null);

                    /** ErrorLine order */
                    order?: (number|null);

                    /** ErrorLine weight */
                    weight?: (number|null);

                    /** ErrorLine text */
                    text?: (string|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of an ErrorLine. */
                type $Shape = logdog.store.Outline.ErrorLine.$Properties;
            }

            /**
             * Properties of a Redraw.
             * @deprecated Use logdog.store.Outline.Redraw.$Properties instead.
             */
            interface IRedraw extends logdog.store.Outline.Redraw.$Properties {
            }

            /** Represents a Redraw. */
            class Redraw {

                /**
                 * Constructs a new Redraw.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: logdog.store.Outline.Redraw.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** Redraw from. */
                from: number;

                /** Redraw to. */
                to: number;

                /** Redraw data. */
                data: Uint8Array;

                /**
                 * Encodes the specified Redraw message. Does not implicitly {@link logdog.store.Outline.Redraw.verify|verify} messages.
                 * @param message Redraw message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: logdog.store.Outline.Redraw, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a Redraw message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {logdog.store.Outline.Redraw & logdog.store.Outline.Redraw.$Shape} Redraw
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.Outline.Redraw & logdog.store.Outline.Redraw.$Shape;
            }

            namespace Redraw {

                /** Properties of a Redraw. */
                interface $Properties {

                    /** Redraw from */
                    from?: (number|null);

                    /** Redraw to */
                    to?: (number|null);

                    /** Redraw data */
                    data?: (Uint8Array|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a Redraw. */
                type $Shape = logdog.store.Outline.Redraw.$Properties;
            }
        }

        /**
         * Properties of a RunRecord.
         * @deprecated Use logdog.store.RunRecord.$Properties instead.
         */
        interface IRunRecord extends logdog.store.RunRecord.$Properties {
        }

        /** Represents a RunRecord. */
        class RunRecord {

            /**
             * Constructs a new RunRecord.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.RunRecord.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** RunRecord id. */
            id: string;

            /** RunRecord project. */
            project: string;

            /** RunRecord prefix. */
            prefix: string;

            /** RunRecord realm. */
            realm: string;

            /** RunRecord secret. */
            secret: Uint8Array;

            /** RunRecord nonce. */
            nonce: Uint8Array;

            /** RunRecord sourceInfo. */
            sourceInfo: string[];

            /** RunRecord createdMs. */
            createdMs: number;

            /** RunRecord status. */
            status?: (logpb.RunStatus|null);

            /** RunRecord lastSeenMs. */
            lastSeenMs: number;

            /** RunRecord expiredMs. */
            expiredMs: number;

            /** RunRecord expiryDueMs. */
            expiryDueMs: number;

            /** RunRecord signingKey. */
            signingKey: Uint8Array;

            /** RunRecord uploads. */
            uploads?: (logdog.store.Uploads|null);

            /** RunRecord streamEstimate. */
            streamEstimate: number;

            /** RunRecord startedMs. */
            startedMs: number;

            /** RunRecord failure. */
            failure?: (logdog.Run.Failure|null);

            /** RunRecord tests. */
            tests?: (logdog.Run.Tests|null);

            /** RunRecord hasPartialDigest. */
            hasPartialDigest: boolean;

            /** RunRecord edition. */
            edition: number;

            /** RunRecord watchedUntilMs. */
            watchedUntilMs: number;

            /** RunRecord indexClaim. */
            indexClaim: number;

            /**
             * Encodes the specified RunRecord message. Does not implicitly {@link logdog.store.RunRecord.verify|verify} messages.
             * @param message RunRecord message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.RunRecord, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a RunRecord message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.RunRecord & logdog.store.RunRecord.$Shape} RunRecord
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.RunRecord & logdog.store.RunRecord.$Shape;
        }

        namespace RunRecord {

            /** Properties of a RunRecord. */
            interface $Properties {

                /** RunRecord id */
                id?: (string|null);

                /** RunRecord project */
                project?: (string|null);

                /** RunRecord prefix */
                prefix?: (string|null);

                /** RunRecord realm */
                realm?: (string|null);

                /** RunRecord secret */
                secret?: (Uint8Array|null);

                /** RunRecord nonce */
                nonce?: (Uint8Array|null);

                /** RunRecord sourceInfo */
                sourceInfo?: (string[]|null);

                /** RunRecord createdMs */
                createdMs?: (number|null);

                /** RunRecord status */
                status?: (logpb.RunStatus|null);

                /** RunRecord lastSeenMs */
                lastSeenMs?: (number|null);

                /** RunRecord expiredMs */
                expiredMs?: (number|null);

                /** RunRecord expiryDueMs */
                expiryDueMs?: (number|null);

                /** RunRecord signingKey */
                signingKey?: (Uint8Array|null);

                /** RunRecord uploads */
                uploads?: (logdog.store.Uploads|null);

                /** RunRecord streamEstimate */
                streamEstimate?: (number|null);

                /** RunRecord startedMs */
                startedMs?: (number|null);

                /** RunRecord failure */
                failure?: (logdog.Run.Failure|null);

                /** RunRecord tests */
                tests?: (logdog.Run.Tests|null);

                /** RunRecord hasPartialDigest */
                hasPartialDigest?: (boolean|null);

                /** RunRecord edition */
                edition?: (number|null);

                /** RunRecord watchedUntilMs */
                watchedUntilMs?: (number|null);

                /** RunRecord indexClaim */
                indexClaim?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a RunRecord. */
            type $Shape = logdog.store.RunRecord.$Properties;
        }

        /**
         * Properties of an Uploads.
         * @deprecated Use logdog.store.Uploads.$Properties instead.
         */
        interface IUploads extends logdog.store.Uploads.$Properties {
        }

        /** Represents an Uploads. */
        class Uploads {

            /**
             * Constructs a new Uploads.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.Uploads.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Uploads open. */
            open: { [k: string]: number };

            /** Uploads imported. */
            imported: boolean;

            /** Uploads hasGaps. */
            hasGaps: boolean;

            /** Uploads endedMs. */
            endedMs: number;

            /** Uploads faults. */
            faults: { [k: string]: string };

            /**
             * Encodes the specified Uploads message. Does not implicitly {@link logdog.store.Uploads.verify|verify} messages.
             * @param message Uploads message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.Uploads, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Uploads message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.Uploads & logdog.store.Uploads.$Shape} Uploads
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.Uploads & logdog.store.Uploads.$Shape;
        }

        namespace Uploads {

            /** Properties of an Uploads. */
            interface $Properties {

                /** Uploads open */
                open?: ({ [k: string]: number }|null);

                /** Uploads imported */
                imported?: (boolean|null);

                /** Uploads hasGaps */
                hasGaps?: (boolean|null);

                /** Uploads endedMs */
                endedMs?: (number|null);

                /** Uploads faults */
                faults?: ({ [k: string]: string }|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Uploads. */
            type $Shape = logdog.store.Uploads.$Properties;
        }

        /**
         * Properties of a StreamRecord.
         * @deprecated Use logdog.store.StreamRecord.$Properties instead.
         */
        interface IStreamRecord extends logdog.store.StreamRecord.$Properties {
        }

        /** Represents a StreamRecord. */
        class StreamRecord {

            /**
             * Constructs a new StreamRecord.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.StreamRecord.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** StreamRecord runId. */
            runId: string;

            /** StreamRecord id. */
            id: string;

            /** StreamRecord project. */
            project: string;

            /** StreamRecord desc. */
            desc?: (logpb.LogStreamDescriptor|null);

            /** StreamRecord createdMs. */
            createdMs: number;

            /** StreamRecord updatedMs. */
            updatedMs: number;

            /** StreamRecord entryCount. */
            entryCount?: (number|null);

            /** StreamRecord archive. */
            archive?: (logdog.ArchiveRecord|null);

            /** StreamRecord expired. */
            expired: boolean;

            /** StreamRecord provisional. */
            provisional: boolean;

            /** StreamRecord purged. */
            purged: boolean;

            /** StreamRecord lateSections. */
            lateSections?: (logdog.store.LateSections|null);

            /**
             * Encodes the specified StreamRecord message. Does not implicitly {@link logdog.store.StreamRecord.verify|verify} messages.
             * @param message StreamRecord message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.StreamRecord, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a StreamRecord message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.StreamRecord & logdog.store.StreamRecord.$Shape} StreamRecord
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.StreamRecord & logdog.store.StreamRecord.$Shape;
        }

        namespace StreamRecord {

            /** Properties of a StreamRecord. */
            interface $Properties {

                /** StreamRecord runId */
                runId?: (string|null);

                /** StreamRecord id */
                id?: (string|null);

                /** StreamRecord project */
                project?: (string|null);

                /** StreamRecord desc */
                desc?: (logpb.LogStreamDescriptor|null);

                /** StreamRecord createdMs */
                createdMs?: (number|null);

                /** StreamRecord updatedMs */
                updatedMs?: (number|null);

                /** StreamRecord entryCount */
                entryCount?: (number|null);

                /** StreamRecord archive */
                archive?: (logdog.ArchiveRecord|null);

                /** StreamRecord expired */
                expired?: (boolean|null);

                /** StreamRecord provisional */
                provisional?: (boolean|null);

                /** StreamRecord purged */
                purged?: (boolean|null);

                /** StreamRecord lateSections */
                lateSections?: (logdog.store.LateSections|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a StreamRecord. */
            type $Shape = logdog.store.StreamRecord.$Properties;
        }

        /**
         * Properties of a LateSections.
         * @deprecated Use logdog.store.LateSections.$Properties instead.
         */
        interface ILateSections extends logdog.store.LateSections.$Properties {
        }

        /** Represents a LateSections. */
        class LateSections {

            /**
             * Constructs a new LateSections.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.LateSections.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** LateSections streamVersion. */
            streamVersion: string;

            /** LateSections sections. */
            sections: logdog.SectionName[];

            /** LateSections storedBytes. */
            storedBytes: number;

            /** LateSections name. */
            name: string;

            /** LateSections bytes. */
            bytes: Uint8Array;

            /**
             * Encodes the specified LateSections message. Does not implicitly {@link logdog.store.LateSections.verify|verify} messages.
             * @param message LateSections message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.LateSections, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a LateSections message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.LateSections & logdog.store.LateSections.$Shape} LateSections
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.LateSections & logdog.store.LateSections.$Shape;
        }

        namespace LateSections {

            /** Properties of a LateSections. */
            interface $Properties {

                /** LateSections streamVersion */
                streamVersion?: (string|null);

                /** LateSections sections */
                sections?: (logdog.SectionName[]|null);

                /** LateSections storedBytes */
                storedBytes?: (number|null);

                /** LateSections name */
                name?: (string|null);

                /** LateSections bytes */
                bytes?: (Uint8Array|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a LateSections. */
            type $Shape = logdog.store.LateSections.$Properties;
        }

        /**
         * Properties of a WalkRecord.
         * @deprecated Use logdog.store.WalkRecord.$Properties instead.
         */
        interface IWalkRecord extends logdog.store.WalkRecord.$Properties {
        }

        /** Represents a WalkRecord. */
        class WalkRecord {

            /**
             * Constructs a new WalkRecord.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.WalkRecord.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** WalkRecord after. */
            after: string;

            /** WalkRecord visited. */
            visited: number;

            /** WalkRecord passes. */
            passes: number;

            /** WalkRecord dueMs. */
            dueMs: number;

            /**
             * Encodes the specified WalkRecord message. Does not implicitly {@link logdog.store.WalkRecord.verify|verify} messages.
             * @param message WalkRecord message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.WalkRecord, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a WalkRecord message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.WalkRecord & logdog.store.WalkRecord.$Shape} WalkRecord
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.WalkRecord & logdog.store.WalkRecord.$Shape;
        }

        namespace WalkRecord {

            /** Properties of a WalkRecord. */
            interface $Properties {

                /** WalkRecord after */
                after?: (string|null);

                /** WalkRecord visited */
                visited?: (number|null);

                /** WalkRecord passes */
                passes?: (number|null);

                /** WalkRecord dueMs */
                dueMs?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a WalkRecord. */
            type $Shape = logdog.store.WalkRecord.$Properties;
        }

        /**
         * Properties of a StreamLink.
         * @deprecated Use logdog.store.StreamLink.$Properties instead.
         */
        interface IStreamLink extends logdog.store.StreamLink.$Properties {
        }

        /** Represents a StreamLink. */
        class StreamLink {

            /**
             * Constructs a new StreamLink.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.StreamLink.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** StreamLink runId. */
            runId: string;

            /**
             * Encodes the specified StreamLink message. Does not implicitly {@link logdog.store.StreamLink.verify|verify} messages.
             * @param message StreamLink message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.StreamLink, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a StreamLink message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.StreamLink & logdog.store.StreamLink.$Shape} StreamLink
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.StreamLink & logdog.store.StreamLink.$Shape;
        }

        namespace StreamLink {

            /** Properties of a StreamLink. */
            interface $Properties {

                /** StreamLink runId */
                runId?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a StreamLink. */
            type $Shape = logdog.store.StreamLink.$Properties;
        }

        /**
         * Properties of a NameRecord.
         * @deprecated Use logdog.store.NameRecord.$Properties instead.
         */
        interface INameRecord extends logdog.store.NameRecord.$Properties {
        }

        /** Represents a NameRecord. */
        class NameRecord {

            /**
             * Constructs a new NameRecord.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.NameRecord.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** NameRecord name. */
            name: string;

            /**
             * Encodes the specified NameRecord message. Does not implicitly {@link logdog.store.NameRecord.verify|verify} messages.
             * @param message NameRecord message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.NameRecord, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a NameRecord message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.NameRecord & logdog.store.NameRecord.$Shape} NameRecord
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.NameRecord & logdog.store.NameRecord.$Shape;
        }

        namespace NameRecord {

            /** Properties of a NameRecord. */
            interface $Properties {

                /** NameRecord name */
                name?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a NameRecord. */
            type $Shape = logdog.store.NameRecord.$Properties;
        }

        /**
         * Properties of a TokenRecord.
         * @deprecated Use logdog.store.TokenRecord.$Properties instead.
         */
        interface ITokenRecord extends logdog.store.TokenRecord.$Properties {
        }

        /** Represents a TokenRecord. */
        class TokenRecord {

            /**
             * Constructs a new TokenRecord.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.TokenRecord.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** TokenRecord token. */
            token?: (logdog.Token|null);

            /** TokenRecord hash. */
            hash: string;

            /** TokenRecord owner. */
            owner?: (logdog.store.TokenRecord.Owner|null);

            /**
             * Encodes the specified TokenRecord message. Does not implicitly {@link logdog.store.TokenRecord.verify|verify} messages.
             * @param message TokenRecord message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.TokenRecord, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a TokenRecord message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.TokenRecord & logdog.store.TokenRecord.$Shape} TokenRecord
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.TokenRecord & logdog.store.TokenRecord.$Shape;
        }

        namespace TokenRecord {

            /** Properties of a TokenRecord. */
            interface $Properties {

                /** TokenRecord token */
                token?: (logdog.Token|null);

                /** TokenRecord hash */
                hash?: (string|null);

                /** TokenRecord owner */
                owner?: (logdog.store.TokenRecord.Owner|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a TokenRecord. */
            type $Shape = logdog.store.TokenRecord.$Properties;

            /**
             * Properties of an Owner.
             * @deprecated Use logdog.store.TokenRecord.Owner.$Properties instead.
             */
            interface IOwner extends logdog.store.TokenRecord.Owner.$Properties {
            }

            /** Represents an Owner. */
            class Owner {

                /**
                 * Constructs a new Owner.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: logdog.store.TokenRecord.Owner.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** Owner issuer. */
                issuer: string;

                /** Owner claims. */
                claims: string;

                /** Owner hash. */
                hash: string;

                /** Owner tokenId. */
                tokenId: string;

                /**
                 * Encodes the specified Owner message. Does not implicitly {@link logdog.store.TokenRecord.Owner.verify|verify} messages.
                 * @param message Owner message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: logdog.store.TokenRecord.Owner, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes an Owner message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {logdog.store.TokenRecord.Owner & logdog.store.TokenRecord.Owner.$Shape} Owner
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.TokenRecord.Owner & logdog.store.TokenRecord.Owner.$Shape;
            }

            namespace Owner {

                /** Properties of an Owner. */
                interface $Properties {

                    /** Owner issuer */
                    issuer?: (string|null);

                    /** Owner claims */
                    claims?: (string|null);

                    /** Owner hash */
                    hash?: (string|null);

                    /** Owner tokenId */
                    tokenId?: (string|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of an Owner. */
                type $Shape = logdog.store.TokenRecord.Owner.$Properties;
            }
        }

        /**
         * Properties of a UsageRecord.
         * @deprecated Use logdog.store.UsageRecord.$Properties instead.
         */
        interface IUsageRecord extends logdog.store.UsageRecord.$Properties {
        }

        /** Represents a UsageRecord. */
        class UsageRecord {

            /**
             * Constructs a new UsageRecord.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.UsageRecord.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** UsageRecord storedBytes. */
            storedBytes: number;

            /**
             * Encodes the specified UsageRecord message. Does not implicitly {@link logdog.store.UsageRecord.verify|verify} messages.
             * @param message UsageRecord message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.UsageRecord, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a UsageRecord message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.UsageRecord & logdog.store.UsageRecord.$Shape} UsageRecord
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.UsageRecord & logdog.store.UsageRecord.$Shape;
        }

        namespace UsageRecord {

            /** Properties of a UsageRecord. */
            interface $Properties {

                /** UsageRecord storedBytes */
                storedBytes?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a UsageRecord. */
            type $Shape = logdog.store.UsageRecord.$Properties;
        }

        /**
         * Properties of a FormatRecord.
         * @deprecated Use logdog.store.FormatRecord.$Properties instead.
         */
        interface IFormatRecord extends logdog.store.FormatRecord.$Properties {
        }

        /** Represents a FormatRecord. */
        class FormatRecord {

            /**
             * Constructs a new FormatRecord.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.FormatRecord.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** FormatRecord version. */
            version: number;

            /**
             * Encodes the specified FormatRecord message. Does not implicitly {@link logdog.store.FormatRecord.verify|verify} messages.
             * @param message FormatRecord message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.FormatRecord, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a FormatRecord message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.FormatRecord & logdog.store.FormatRecord.$Shape} FormatRecord
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.FormatRecord & logdog.store.FormatRecord.$Shape;
        }

        namespace FormatRecord {

            /** Properties of a FormatRecord. */
            interface $Properties {

                /** FormatRecord version */
                version?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a FormatRecord. */
            type $Shape = logdog.store.FormatRecord.$Properties;
        }

        /**
         * Properties of an IndexRange.
         * @deprecated Use logdog.store.IndexRange.$Properties instead.
         */
        interface IIndexRange extends logdog.store.IndexRange.$Properties {
        }

        /** Represents an IndexRange. */
        class IndexRange {

            /**
             * Constructs a new IndexRange.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.IndexRange.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** IndexRange after. */
            after: string;

            /** IndexRange through. */
            through: string;

            /** IndexRange version. */
            version: number;

            /** IndexRange name. */
            name: string;

            /** IndexRange storedBytes. */
            storedBytes: number;

            /** IndexRange weight. */
            weight: number;

            /**
             * Encodes the specified IndexRange message. Does not implicitly {@link logdog.store.IndexRange.verify|verify} messages.
             * @param message IndexRange message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.IndexRange, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an IndexRange message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.IndexRange & logdog.store.IndexRange.$Shape} IndexRange
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.IndexRange & logdog.store.IndexRange.$Shape;
        }

        namespace IndexRange {

            /** Properties of an IndexRange. */
            interface $Properties {

                /** IndexRange after */
                after?: (string|null);

                /** IndexRange through */
                through?: (string|null);

                /** IndexRange version */
                version?: (number|null);

                /** IndexRange name */
                name?: (string|null);

                /** IndexRange storedBytes */
                storedBytes?: (number|null);

                /** IndexRange weight */
                weight?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an IndexRange. */
            type $Shape = logdog.store.IndexRange.$Properties;
        }

        /**
         * Properties of an IndexLease.
         * @deprecated Use logdog.store.IndexLease.$Properties instead.
         */
        interface IIndexLease extends logdog.store.IndexLease.$Properties {
        }

        /** Represents an IndexLease. */
        class IndexLease {

            /**
             * Constructs a new IndexLease.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.IndexLease.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** IndexLease holder. */
            holder: string;

            /** IndexLease untilMs. */
            untilMs: number;

            /**
             * Encodes the specified IndexLease message. Does not implicitly {@link logdog.store.IndexLease.verify|verify} messages.
             * @param message IndexLease message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.IndexLease, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an IndexLease message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.IndexLease & logdog.store.IndexLease.$Shape} IndexLease
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.IndexLease & logdog.store.IndexLease.$Shape;
        }

        namespace IndexLease {

            /** Properties of an IndexLease. */
            interface $Properties {

                /** IndexLease holder */
                holder?: (string|null);

                /** IndexLease untilMs */
                untilMs?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an IndexLease. */
            type $Shape = logdog.store.IndexLease.$Properties;
        }

        /**
         * Properties of a SegmentHead.
         * @deprecated Use logdog.store.SegmentHead.$Properties instead.
         */
        interface ISegmentHead extends logdog.store.SegmentHead.$Properties {
        }

        /** Represents a SegmentHead. */
        class SegmentHead {

            /**
             * Constructs a new SegmentHead.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.SegmentHead.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** SegmentHead pages. */
            pages: logdog.store.SegmentHead.Page[];

            /** SegmentHead gramPages. */
            gramPages: number;

            /** SegmentHead unskippable. */
            unskippable: number[];

            /**
             * Encodes the specified SegmentHead message. Does not implicitly {@link logdog.store.SegmentHead.verify|verify} messages.
             * @param message SegmentHead message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.SegmentHead, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a SegmentHead message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.SegmentHead & logdog.store.SegmentHead.$Shape} SegmentHead
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.SegmentHead & logdog.store.SegmentHead.$Shape;
        }

        namespace SegmentHead {

            /** Properties of a SegmentHead. */
            interface $Properties {

                /** SegmentHead pages */
                pages?: (logdog.store.SegmentHead.Page[]|null);

                /** SegmentHead gramPages */
                gramPages?: (number|null);

                /** SegmentHead unskippable */
                unskippable?: (number[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a SegmentHead. */
            type $Shape = logdog.store.SegmentHead.$Properties;

            /**
             * Properties of a Page.
             * @deprecated Use logdog.store.SegmentHead.Page.$Properties instead.
             */
            interface IPage extends logdog.store.SegmentHead.Page.$Properties {
            }

            /** Represents a Page. */
            class Page {

                /**
                 * Constructs a new Page.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: logdog.store.SegmentHead.Page.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** Page runs. */
                runs: number;

                /** Page streams. */
                streams: number;

                /** Page blocks. */
                blocks: number;

                /** Page firstPlace. */
                firstPlace: string;

                /** Page lastPlace. */
                lastPlace: string;

                /** Page sharedPrefix. */
                sharedPrefix: string;

                /**
                 * Encodes the specified Page message. Does not implicitly {@link logdog.store.SegmentHead.Page.verify|verify} messages.
                 * @param message Page message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: logdog.store.SegmentHead.Page, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a Page message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {logdog.store.SegmentHead.Page & logdog.store.SegmentHead.Page.$Shape} Page
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.SegmentHead.Page & logdog.store.SegmentHead.Page.$Shape;
            }

            namespace Page {

                /** Properties of a Page. */
                interface $Properties {

                    /** Page runs */
                    runs?: (number|null);

                    /** Page streams */
                    streams?: (number|null);

                    /** Page blocks */
                    blocks?: (number|null);

                    /** Page firstPlace */
                    firstPlace?: (string|null);

                    /** Page lastPlace */
                    lastPlace?: (string|null);

                    /** Page sharedPrefix */
                    sharedPrefix?: (string|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a Page. */
                type $Shape = logdog.store.SegmentHead.Page.$Properties;
            }
        }

        /**
         * Properties of a SegmentRuns.
         * @deprecated Use logdog.store.SegmentRuns.$Properties instead.
         */
        interface ISegmentRuns extends logdog.store.SegmentRuns.$Properties {
        }

        /** Represents a SegmentRuns. */
        class SegmentRuns {

            /**
             * Constructs a new SegmentRuns.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.SegmentRuns.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** SegmentRuns runs. */
            runs: logdog.store.SegmentRuns.Run[];

            /**
             * Encodes the specified SegmentRuns message. Does not implicitly {@link logdog.store.SegmentRuns.verify|verify} messages.
             * @param message SegmentRuns message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.SegmentRuns, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a SegmentRuns message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.SegmentRuns & logdog.store.SegmentRuns.$Shape} SegmentRuns
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.SegmentRuns & logdog.store.SegmentRuns.$Shape;
        }

        namespace SegmentRuns {

            /** Properties of a SegmentRuns. */
            interface $Properties {

                /** SegmentRuns runs */
                runs?: (logdog.store.SegmentRuns.Run[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a SegmentRuns. */
            type $Shape = logdog.store.SegmentRuns.$Properties;

            /**
             * Properties of a Stream.
             * @deprecated Use logdog.store.SegmentRuns.Stream.$Properties instead.
             */
            interface IStream extends logdog.store.SegmentRuns.Stream.$Properties {
            }

            /** Represents a Stream. */
            class Stream {

                /**
                 * Constructs a new Stream.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: logdog.store.SegmentRuns.Stream.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** Stream name. */
                name: string;

                /** Stream blocks. */
                blocks: number;

                /** Stream hasNoWrappers. */
                hasNoWrappers: boolean;

                /**
                 * Encodes the specified Stream message. Does not implicitly {@link logdog.store.SegmentRuns.Stream.verify|verify} messages.
                 * @param message Stream message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: logdog.store.SegmentRuns.Stream, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a Stream message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {logdog.store.SegmentRuns.Stream & logdog.store.SegmentRuns.Stream.$Shape} Stream
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.SegmentRuns.Stream & logdog.store.SegmentRuns.Stream.$Shape;
            }

            namespace Stream {

                /** Properties of a Stream. */
                interface $Properties {

                    /** Stream name */
                    name?: (string|null);

                    /** Stream blocks */
                    blocks?: (number|null);

                    /** Stream hasNoWrappers */
                    hasNoWrappers?: (boolean|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a Stream. */
                type $Shape = logdog.store.SegmentRuns.Stream.$Properties;
            }

            /**
             * Properties of a Run.
             * @deprecated Use logdog.store.SegmentRuns.Run.$Properties instead.
             */
            interface IRun extends logdog.store.SegmentRuns.Run.$Properties {
            }

            /** Represents a Run. */
            class Run {

                /**
                 * Constructs a new Run.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: logdog.store.SegmentRuns.Run.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** Run place. */
                place: string;

                /** Run prefix. */
                prefix: string;

                /** Run state. */
                state: logdog.Run.State;

                /** Run tags. */
                tags: string;

                /** Run streams. */
                streams: logdog.store.SegmentRuns.Stream[];

                /** Run isUnknown. */
                isUnknown: boolean;

                /**
                 * Encodes the specified Run message. Does not implicitly {@link logdog.store.SegmentRuns.Run.verify|verify} messages.
                 * @param message Run message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: logdog.store.SegmentRuns.Run, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a Run message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {logdog.store.SegmentRuns.Run & logdog.store.SegmentRuns.Run.$Shape} Run
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.SegmentRuns.Run & logdog.store.SegmentRuns.Run.$Shape;
            }

            namespace Run {

                /** Properties of a Run. */
                interface $Properties {

                    /** Run place */
                    place?: (string|null);

                    /** Run prefix */
                    prefix?: (string|null);

                    /** Run state */
                    state?: (logdog.Run.State|null);

                    /** Run tags */
                    tags?: (string|null);

                    /** Run streams */
                    streams?: (logdog.store.SegmentRuns.Stream[]|null);

                    /** Run isUnknown */
                    isUnknown?: (boolean|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a Run. */
                type $Shape = logdog.store.SegmentRuns.Run.$Properties;
            }
        }

        /**
         * Properties of a SegmentGrams.
         * @deprecated Use logdog.store.SegmentGrams.$Properties instead.
         */
        interface ISegmentGrams extends logdog.store.SegmentGrams.$Properties {
        }

        /** Represents a SegmentGrams. */
        class SegmentGrams {

            /**
             * Constructs a new SegmentGrams.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.SegmentGrams.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** SegmentGrams gramSteps. */
            gramSteps: number[];

            /** SegmentGrams counts. */
            counts: number[];

            /** SegmentGrams slotSteps. */
            slotSteps: number[];

            /**
             * Encodes the specified SegmentGrams message. Does not implicitly {@link logdog.store.SegmentGrams.verify|verify} messages.
             * @param message SegmentGrams message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.SegmentGrams, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a SegmentGrams message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.SegmentGrams & logdog.store.SegmentGrams.$Shape} SegmentGrams
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.SegmentGrams & logdog.store.SegmentGrams.$Shape;
        }

        namespace SegmentGrams {

            /** Properties of a SegmentGrams. */
            interface $Properties {

                /** SegmentGrams gramSteps */
                gramSteps?: (number[]|null);

                /** SegmentGrams counts */
                counts?: (number[]|null);

                /** SegmentGrams slotSteps */
                slotSteps?: (number[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a SegmentGrams. */
            type $Shape = logdog.store.SegmentGrams.$Properties;
        }

        /**
         * Properties of a SpooledRun.
         * @deprecated Use logdog.store.SpooledRun.$Properties instead.
         */
        interface ISpooledRun extends logdog.store.SpooledRun.$Properties {
        }

        /** Represents a SpooledRun. */
        class SpooledRun {

            /**
             * Constructs a new SpooledRun.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.SpooledRun.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** SpooledRun formatVersion. */
            formatVersion: number;

            /** SpooledRun host. */
            host: string;

            /** SpooledRun registration. */
            registration?: (logdog.RegisterPrefixRequest|null);

            /** SpooledRun renameIfTaken. */
            renameIfTaken: boolean;

            /** SpooledRun prefix. */
            prefix: string;

            /** SpooledRun secret. */
            secret: Uint8Array;

            /**
             * Encodes the specified SpooledRun message. Does not implicitly {@link logdog.store.SpooledRun.verify|verify} messages.
             * @param message SpooledRun message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.SpooledRun, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a SpooledRun message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.SpooledRun & logdog.store.SpooledRun.$Shape} SpooledRun
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.SpooledRun & logdog.store.SpooledRun.$Shape;
        }

        namespace SpooledRun {

            /** Properties of a SpooledRun. */
            interface $Properties {

                /** SpooledRun formatVersion */
                formatVersion?: (number|null);

                /** SpooledRun host */
                host?: (string|null);

                /** SpooledRun registration */
                registration?: (logdog.RegisterPrefixRequest|null);

                /** SpooledRun renameIfTaken */
                renameIfTaken?: (boolean|null);

                /** SpooledRun prefix */
                prefix?: (string|null);

                /** SpooledRun secret */
                secret?: (Uint8Array|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a SpooledRun. */
            type $Shape = logdog.store.SpooledRun.$Properties;
        }

        /**
         * Properties of a FollowState.
         * @deprecated Use logdog.store.FollowState.$Properties instead.
         */
        interface IFollowState extends logdog.store.FollowState.$Properties {
        }

        /** Represents a FollowState. */
        class FollowState {

            /**
             * Constructs a new FollowState.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.FollowState.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** FollowState run. */
            run?: (logdog.store.SpooledRun|null);

            /** FollowState desc. */
            desc?: (logpb.LogStreamDescriptor|null);

            /** FollowState bundle. */
            bundle: Uint8Array;

            /** FollowState entryCount. */
            entryCount: number;

            /** FollowState sequence. */
            sequence: number;

            /** FollowState fileId. */
            fileId: string;

            /** FollowState offset. */
            offset: number;

            /** FollowState fingerprint. */
            fingerprint: Uint8Array;

            /** FollowState heldBytes. */
            heldBytes: number;

            /** FollowState maskedBytes. */
            maskedBytes: number;

            /** FollowState ended. */
            ended: boolean;

            /**
             * Encodes the specified FollowState message. Does not implicitly {@link logdog.store.FollowState.verify|verify} messages.
             * @param message FollowState message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.FollowState, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a FollowState message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.FollowState & logdog.store.FollowState.$Shape} FollowState
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.FollowState & logdog.store.FollowState.$Shape;
        }

        namespace FollowState {

            /** Properties of a FollowState. */
            interface $Properties {

                /** FollowState run */
                run?: (logdog.store.SpooledRun|null);

                /** FollowState desc */
                desc?: (logpb.LogStreamDescriptor|null);

                /** FollowState bundle */
                bundle?: (Uint8Array|null);

                /** FollowState entryCount */
                entryCount?: (number|null);

                /** FollowState sequence */
                sequence?: (number|null);

                /** FollowState fileId */
                fileId?: (string|null);

                /** FollowState offset */
                offset?: (number|null);

                /** FollowState fingerprint */
                fingerprint?: (Uint8Array|null);

                /** FollowState heldBytes */
                heldBytes?: (number|null);

                /** FollowState maskedBytes */
                maskedBytes?: (number|null);

                /** FollowState ended */
                ended?: (boolean|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a FollowState. */
            type $Shape = logdog.store.FollowState.$Properties;
        }

        /**
         * Properties of a StagingHead.
         * @deprecated Use logdog.store.StagingHead.$Properties instead.
         */
        interface IStagingHead extends logdog.store.StagingHead.$Properties {
        }

        /** Represents a StagingHead. */
        class StagingHead {

            /**
             * Constructs a new StagingHead.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.StagingHead.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** StagingHead changes. */
            changes: logdog.store.StagingHead.Change[];

            /** StagingHead dataCrc. */
            dataCrc: number;

            /**
             * Encodes the specified StagingHead message. Does not implicitly {@link logdog.store.StagingHead.verify|verify} messages.
             * @param message StagingHead message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.StagingHead, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a StagingHead message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.StagingHead & logdog.store.StagingHead.$Shape} StagingHead
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.StagingHead & logdog.store.StagingHead.$Shape;
        }

        namespace StagingHead {

            /** Properties of a StagingHead. */
            interface $Properties {

                /** StagingHead changes */
                changes?: (logdog.store.StagingHead.Change[]|null);

                /** StagingHead dataCrc */
                dataCrc?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a StagingHead. */
            type $Shape = logdog.store.StagingHead.$Properties;

            /**
             * Properties of a Change.
             * @deprecated Use logdog.store.StagingHead.Change.$Properties instead.
             */
            interface IChange extends logdog.store.StagingHead.Change.$Properties {
            }

            /** Represents a Change. */
            class Change {

                /**
                 * Constructs a new Change.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: logdog.store.StagingHead.Change.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** Change runId. */
                runId: string;

                /** Change id. */
                id: string;

                /** Change added. */
                added: logdog.store.BlockSummary[];

                /** Change lengths. */
                lengths: number[];

                /** Change removed. */
                removed: logdog.store.BlockSummary[];

                /** Change isCleared. */
                isCleared: boolean;

                /**
                 * Encodes the specified Change message. Does not implicitly {@link logdog.store.StagingHead.Change.verify|verify} messages.
                 * @param message Change message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: logdog.store.StagingHead.Change, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a Change message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {logdog.store.StagingHead.Change & logdog.store.StagingHead.Change.$Shape} Change
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.StagingHead.Change & logdog.store.StagingHead.Change.$Shape;
            }

            namespace Change {

                /** Properties of a Change. */
                interface $Properties {

                    /** Change runId */
                    runId?: (string|null);

                    /** Change id */
                    id?: (string|null);

                    /** Change added */
                    added?: (logdog.store.BlockSummary[]|null);

                    /** Change lengths */
                    lengths?: (number[]|null);

                    /** Change removed */
                    removed?: (logdog.store.BlockSummary[]|null);

                    /** Change isCleared */
                    isCleared?: (boolean|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a Change. */
                type $Shape = logdog.store.StagingHead.Change.$Properties;
            }
        }

        /**
         * Properties of a RetryOptions.
         * @deprecated Use logdog.store.RetryOptions.$Properties instead.
         */
        interface IRetryOptions extends logdog.store.RetryOptions.$Properties {
        }

        /** Represents a RetryOptions. */
        class RetryOptions {

            /**
             * Constructs a new RetryOptions.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.RetryOptions.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** RetryOptions attemptLimit. */
            attemptLimit: number;

            /** RetryOptions ageLimitMs. */
            ageLimitMs: number;

            /** RetryOptions minBackoffMs. */
            minBackoffMs: number;

            /** RetryOptions maxBackoffMs. */
            maxBackoffMs: number;

            /** RetryOptions maxDoublings. */
            maxDoublings: number;

            /**
             * Encodes the specified RetryOptions message. Does not implicitly {@link logdog.store.RetryOptions.verify|verify} messages.
             * @param message RetryOptions message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.RetryOptions, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a RetryOptions message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.RetryOptions & logdog.store.RetryOptions.$Shape} RetryOptions
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.RetryOptions & logdog.store.RetryOptions.$Shape;
        }

        namespace RetryOptions {

            /** Properties of a RetryOptions. */
            interface $Properties {

                /** RetryOptions attemptLimit */
                attemptLimit?: (number|null);

                /** RetryOptions ageLimitMs */
                ageLimitMs?: (number|null);

                /** RetryOptions minBackoffMs */
                minBackoffMs?: (number|null);

                /** RetryOptions maxBackoffMs */
                maxBackoffMs?: (number|null);

                /** RetryOptions maxDoublings */
                maxDoublings?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a RetryOptions. */
            type $Shape = logdog.store.RetryOptions.$Properties;
        }

        /**
         * Properties of a QueueRecord.
         * @deprecated Use logdog.store.QueueRecord.$Properties instead.
         */
        interface IQueueRecord extends logdog.store.QueueRecord.$Properties {
        }

        /** Represents a QueueRecord. */
        class QueueRecord {

            /**
             * Constructs a new QueueRecord.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.QueueRecord.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** QueueRecord name. */
            name: string;

            /** QueueRecord ratePerSecond. */
            ratePerSecond: number;

            /** QueueRecord burst. */
            burst: number;

            /** QueueRecord concurrency. */
            concurrency: number;

            /** QueueRecord retry. */
            retry?: (logdog.store.RetryOptions|null);

            /** QueueRecord paused. */
            paused: boolean;

            /** QueueRecord details. */
            details: Uint8Array;

            /**
             * Encodes the specified QueueRecord message. Does not implicitly {@link logdog.store.QueueRecord.verify|verify} messages.
             * @param message QueueRecord message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.QueueRecord, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a QueueRecord message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.QueueRecord & logdog.store.QueueRecord.$Shape} QueueRecord
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.QueueRecord & logdog.store.QueueRecord.$Shape;
        }

        namespace QueueRecord {

            /** Properties of a QueueRecord. */
            interface $Properties {

                /** QueueRecord name */
                name?: (string|null);

                /** QueueRecord ratePerSecond */
                ratePerSecond?: (number|null);

                /** QueueRecord burst */
                burst?: (number|null);

                /** QueueRecord concurrency */
                concurrency?: (number|null);

                /** QueueRecord retry */
                retry?: (logdog.store.RetryOptions|null);

                /** QueueRecord paused */
                paused?: (boolean|null);

                /** QueueRecord details */
                details?: (Uint8Array|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a QueueRecord. */
            type $Shape = logdog.store.QueueRecord.$Properties;
        }

        /**
         * Properties of a TaskRecord.
         * @deprecated Use logdog.store.TaskRecord.$Properties instead.
         */
        interface ITaskRecord extends logdog.store.TaskRecord.$Properties {
        }

        /** Represents a TaskRecord. */
        class TaskRecord {

            /**
             * Constructs a new TaskRecord.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.TaskRecord.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** TaskRecord queue. */
            queue: string;

            /** TaskRecord name. */
            name: string;

            /** TaskRecord tag. */
            tag: string;

            /** TaskRecord payload. */
            payload: Uint8Array;

            /** TaskRecord retry. */
            retry?: (logdog.store.RetryOptions|null);

            /** TaskRecord createdMs. */
            createdMs: number;

            /** TaskRecord etaMs. */
            etaMs: number;

            /** TaskRecord attempts. */
            attempts: number;

            /** TaskRecord firstAttemptMs. */
            firstAttemptMs: number;

            /** TaskRecord leaseId. */
            leaseId: string;

            /** TaskRecord leaseEndsMs. */
            leaseEndsMs: number;

            /** TaskRecord lastError. */
            lastError: string;

            /** TaskRecord failed. */
            failed: boolean;

            /** TaskRecord holdNameMs. */
            holdNameMs: number;

            /**
             * Encodes the specified TaskRecord message. Does not implicitly {@link logdog.store.TaskRecord.verify|verify} messages.
             * @param message TaskRecord message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.TaskRecord, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a TaskRecord message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.TaskRecord & logdog.store.TaskRecord.$Shape} TaskRecord
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.TaskRecord & logdog.store.TaskRecord.$Shape;
        }

        namespace TaskRecord {

            /** Properties of a TaskRecord. */
            interface $Properties {

                /** TaskRecord queue */
                queue?: (string|null);

                /** TaskRecord name */
                name?: (string|null);

                /** TaskRecord tag */
                tag?: (string|null);

                /** TaskRecord payload */
                payload?: (Uint8Array|null);

                /** TaskRecord retry */
                retry?: (logdog.store.RetryOptions|null);

                /** TaskRecord createdMs */
                createdMs?: (number|null);

                /** TaskRecord etaMs */
                etaMs?: (number|null);

                /** TaskRecord attempts */
                attempts?: (number|null);

                /** TaskRecord firstAttemptMs */
                firstAttemptMs?: (number|null);

                /** TaskRecord leaseId */
                leaseId?: (string|null);

                /** TaskRecord leaseEndsMs */
                leaseEndsMs?: (number|null);

                /** TaskRecord lastError */
                lastError?: (string|null);

                /** TaskRecord failed */
                failed?: (boolean|null);

                /** TaskRecord holdNameMs */
                holdNameMs?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a TaskRecord. */
            type $Shape = logdog.store.TaskRecord.$Properties;
        }

        /**
         * Properties of a HeldName.
         * @deprecated Use logdog.store.HeldName.$Properties instead.
         */
        interface IHeldName extends logdog.store.HeldName.$Properties {
        }

        /** Represents a HeldName. */
        class HeldName {

            /**
             * Constructs a new HeldName.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.HeldName.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** HeldName untilMs. */
            untilMs: number;

            /**
             * Encodes the specified HeldName message. Does not implicitly {@link logdog.store.HeldName.verify|verify} messages.
             * @param message HeldName message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.HeldName, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a HeldName message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.HeldName & logdog.store.HeldName.$Shape} HeldName
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.HeldName & logdog.store.HeldName.$Shape;
        }

        namespace HeldName {

            /** Properties of a HeldName. */
            interface $Properties {

                /** HeldName untilMs */
                untilMs?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a HeldName. */
            type $Shape = logdog.store.HeldName.$Properties;
        }

        /**
         * Properties of a TaskEnvelope.
         * @deprecated Use logdog.store.TaskEnvelope.$Properties instead.
         */
        interface ITaskEnvelope extends logdog.store.TaskEnvelope.$Properties {
        }

        /** Represents a TaskEnvelope. */
        class TaskEnvelope {

            /**
             * Constructs a new TaskEnvelope.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.TaskEnvelope.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** TaskEnvelope classId. */
            classId: string;

            /** TaskEnvelope payload. */
            payload: Uint8Array;

            /** TaskEnvelope title. */
            title: string;

            /** TaskEnvelope etaMs. */
            etaMs: number;

            /** TaskEnvelope traceparent. */
            traceparent: string;

            /**
             * Encodes the specified TaskEnvelope message. Does not implicitly {@link logdog.store.TaskEnvelope.verify|verify} messages.
             * @param message TaskEnvelope message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.TaskEnvelope, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a TaskEnvelope message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.TaskEnvelope & logdog.store.TaskEnvelope.$Shape} TaskEnvelope
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.TaskEnvelope & logdog.store.TaskEnvelope.$Shape;
        }

        namespace TaskEnvelope {

            /** Properties of a TaskEnvelope. */
            interface $Properties {

                /** TaskEnvelope classId */
                classId?: (string|null);

                /** TaskEnvelope payload */
                payload?: (Uint8Array|null);

                /** TaskEnvelope title */
                title?: (string|null);

                /** TaskEnvelope etaMs */
                etaMs?: (number|null);

                /** TaskEnvelope traceparent */
                traceparent?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a TaskEnvelope. */
            type $Shape = logdog.store.TaskEnvelope.$Properties;
        }

        /**
         * Properties of a Reminder.
         * @deprecated Use logdog.store.Reminder.$Properties instead.
         */
        interface IReminder extends logdog.store.Reminder.$Properties {
        }

        /** Represents a Reminder. */
        class Reminder {

            /**
             * Constructs a new Reminder.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.Reminder.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Reminder queue. */
            queue: string;

            /** Reminder name. */
            name: string;

            /** Reminder task. */
            task?: (logdog.store.TaskEnvelope|null);

            /** Reminder url. */
            url: string;

            /** Reminder freshUntilMs. */
            freshUntilMs: number;

            /** Reminder topic. */
            topic: string;

            /**
             * Encodes the specified Reminder message. Does not implicitly {@link logdog.store.Reminder.verify|verify} messages.
             * @param message Reminder message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.Reminder, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Reminder message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.Reminder & logdog.store.Reminder.$Shape} Reminder
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.Reminder & logdog.store.Reminder.$Shape;
        }

        namespace Reminder {

            /** Properties of a Reminder. */
            interface $Properties {

                /** Reminder queue */
                queue?: (string|null);

                /** Reminder name */
                name?: (string|null);

                /** Reminder task */
                task?: (logdog.store.TaskEnvelope|null);

                /** Reminder url */
                url?: (string|null);

                /** Reminder freshUntilMs */
                freshUntilMs?: (number|null);

                /** Reminder topic */
                topic?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Reminder. */
            type $Shape = logdog.store.Reminder.$Properties;
        }

        /**
         * Properties of a SweepTask.
         * @deprecated Use logdog.store.SweepTask.$Properties instead.
         */
        interface ISweepTask extends logdog.store.SweepTask.$Properties {
        }

        /** Represents a SweepTask. */
        class SweepTask {

            /**
             * Constructs a new SweepTask.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.SweepTask.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** SweepTask digits. */
            digits: string;

            /** SweepTask after. */
            after: string;

            /**
             * Encodes the specified SweepTask message. Does not implicitly {@link logdog.store.SweepTask.verify|verify} messages.
             * @param message SweepTask message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.SweepTask, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a SweepTask message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.SweepTask & logdog.store.SweepTask.$Shape} SweepTask
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.SweepTask & logdog.store.SweepTask.$Shape;
        }

        namespace SweepTask {

            /** Properties of a SweepTask. */
            interface $Properties {

                /** SweepTask digits */
                digits?: (string|null);

                /** SweepTask after */
                after?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a SweepTask. */
            type $Shape = logdog.store.SweepTask.$Properties;
        }

        /**
         * Properties of a SweepLease.
         * @deprecated Use logdog.store.SweepLease.$Properties instead.
         */
        interface ISweepLease extends logdog.store.SweepLease.$Properties {
        }

        /** Represents a SweepLease. */
        class SweepLease {

            /**
             * Constructs a new SweepLease.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.SweepLease.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** SweepLease untilMs. */
            untilMs: number;

            /**
             * Encodes the specified SweepLease message. Does not implicitly {@link logdog.store.SweepLease.verify|verify} messages.
             * @param message SweepLease message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.SweepLease, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a SweepLease message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.SweepLease & logdog.store.SweepLease.$Shape} SweepLease
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.SweepLease & logdog.store.SweepLease.$Shape;
        }

        namespace SweepLease {

            /** Properties of a SweepLease. */
            interface $Properties {

                /** SweepLease untilMs */
                untilMs?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a SweepLease. */
            type $Shape = logdog.store.SweepLease.$Properties;
        }

        /**
         * Properties of a CloudTask.
         * @deprecated Use logdog.store.CloudTask.$Properties instead.
         */
        interface ICloudTask extends logdog.store.CloudTask.$Properties {
        }

        /** Represents a CloudTask. */
        class CloudTask {

            /**
             * Constructs a new CloudTask.
             * @param [properties] Properties to set
             */
            constructor(properties?: logdog.store.CloudTask.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** CloudTask task. */
            task: Uint8Array;

            /** CloudTask executions. */
            executions: number;

            /** CloudTask lastStatus. */
            lastStatus: number;

            /**
             * Encodes the specified CloudTask message. Does not implicitly {@link logdog.store.CloudTask.verify|verify} messages.
             * @param message CloudTask message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logdog.store.CloudTask, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a CloudTask message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logdog.store.CloudTask & logdog.store.CloudTask.$Shape} CloudTask
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logdog.store.CloudTask & logdog.store.CloudTask.$Shape;
        }

        namespace CloudTask {

            /** Properties of a CloudTask. */
            interface $Properties {

                /** CloudTask task */
                task?: (Uint8Array|null);

                /** CloudTask executions */
                executions?: (number|null);

                /** CloudTask lastStatus */
                lastStatus?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a CloudTask. */
            type $Shape = logdog.store.CloudTask.$Properties;
        }
    }
}

/** Namespace google. */
export namespace google {

    /** Namespace protobuf. */
    namespace protobuf {

        /**
         * Properties of a Duration.
         * @deprecated Use google.protobuf.Duration.$Properties instead.
         */
        interface IDuration extends google.protobuf.Duration.$Properties {
        }

        /** Represents a Duration. */
        class Duration {

            /**
             * Constructs a new Duration.
             * @param [properties] Properties to set
             */
            constructor(properties?: google.protobuf.Duration.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Duration seconds. */
            seconds: number;

            /** Duration nanos. */
            nanos: number;

            /**
             * Encodes the specified Duration message. Does not implicitly {@link google.protobuf.Duration.verify|verify} messages.
             * @param message Duration message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: google.protobuf.Duration, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Duration message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {google.protobuf.Duration & google.protobuf.Duration.$Shape} Duration
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): google.protobuf.Duration & google.protobuf.Duration.$Shape;
        }

        namespace Duration {

            /** Properties of a Duration. */
            interface $Properties {

                /** Duration seconds */
                seconds?: (number|null);

                /** Duration nanos */
                nanos?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Duration. */
            type $Shape = google.protobuf.Duration.$Properties;
        }

        /**
         * Properties of an Empty.
         * @deprecated Use google.protobuf.Empty.$Properties instead.
         */
        interface IEmpty extends google.protobuf.Empty.$Properties {
        }

        /** Represents an Empty. */
        class Empty {

            /**
             * Constructs a new Empty.
             * @param [properties] Properties to set
             */
            constructor(properties?: google.protobuf.Empty.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /**
             * Encodes the specified Empty message. Does not implicitly {@link google.protobuf.Empty.verify|verify} messages.
             * @param message Empty message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: google.protobuf.Empty, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Empty message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {google.protobuf.Empty & google.protobuf.Empty.$Shape} Empty
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): google.protobuf.Empty & google.protobuf.Empty.$Shape;
        }

        namespace Empty {

            /** Properties of an Empty. */
            interface $Properties {

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Empty. */
            type $Shape = google.protobuf.Empty.$Properties;
        }

        /**
         * Properties of a Timestamp.
         * @deprecated Use google.protobuf.Timestamp.$Properties instead.
         */
        interface ITimestamp extends google.protobuf.Timestamp.$Properties {
        }

        /** Represents a Timestamp. */
        class Timestamp {

            /**
             * Constructs a new Timestamp.
             * @param [properties] Properties to set
             */
            constructor(properties?: google.protobuf.Timestamp.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Timestamp seconds. */
            seconds: number;

            /** Timestamp nanos. */
            nanos: number;

            /**
             * Encodes the specified Timestamp message. Does not implicitly {@link google.protobuf.Timestamp.verify|verify} messages.
             * @param message Timestamp message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: google.protobuf.Timestamp, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Timestamp message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {google.protobuf.Timestamp & google.protobuf.Timestamp.$Shape} Timestamp
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): google.protobuf.Timestamp & google.protobuf.Timestamp.$Shape;
        }

        namespace Timestamp {

            /** Properties of a Timestamp. */
            interface $Properties {

                /** Timestamp seconds */
                seconds?: (number|null);

                /** Timestamp nanos */
                nanos?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Timestamp. */
            type $Shape = google.protobuf.Timestamp.$Properties;
        }
    }

    /** Namespace pubsub. */
    namespace pubsub {

        /** Namespace v1. */
        namespace v1 {

            /**
             * Properties of a PubsubMessage.
             * @deprecated Use google.pubsub.v1.PubsubMessage.$Properties instead.
             */
            interface IPubsubMessage extends google.pubsub.v1.PubsubMessage.$Properties {
            }

            /** Represents a PubsubMessage. */
            class PubsubMessage {

                /**
                 * Constructs a new PubsubMessage.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: google.pubsub.v1.PubsubMessage.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** PubsubMessage data. */
                data: Uint8Array;

                /**
                 * Encodes the specified PubsubMessage message. Does not implicitly {@link google.pubsub.v1.PubsubMessage.verify|verify} messages.
                 * @param message PubsubMessage message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: google.pubsub.v1.PubsubMessage, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a PubsubMessage message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {google.pubsub.v1.PubsubMessage & google.pubsub.v1.PubsubMessage.$Shape} PubsubMessage
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): google.pubsub.v1.PubsubMessage & google.pubsub.v1.PubsubMessage.$Shape;
            }

            namespace PubsubMessage {

                /** Properties of a PubsubMessage. */
                interface $Properties {

                    /** PubsubMessage data */
                    data?: (Uint8Array|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a PubsubMessage. */
                type $Shape = google.pubsub.v1.PubsubMessage.$Properties;
            }

            /**
             * Properties of a PublishRequest.
             * @deprecated Use google.pubsub.v1.PublishRequest.$Properties instead.
             */
            interface IPublishRequest extends google.pubsub.v1.PublishRequest.$Properties {
            }

            /** Represents a PublishRequest. */
            class PublishRequest {

                /**
                 * Constructs a new PublishRequest.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: google.pubsub.v1.PublishRequest.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** PublishRequest topic. */
                topic: string;

                /** PublishRequest messages. */
                messages: google.pubsub.v1.PubsubMessage[];

                /**
                 * Encodes the specified PublishRequest message. Does not implicitly {@link google.pubsub.v1.PublishRequest.verify|verify} messages.
                 * @param message PublishRequest message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: google.pubsub.v1.PublishRequest, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a PublishRequest message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {google.pubsub.v1.PublishRequest & google.pubsub.v1.PublishRequest.$Shape} PublishRequest
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): google.pubsub.v1.PublishRequest & google.pubsub.v1.PublishRequest.$Shape;
            }

            namespace PublishRequest {

                /** Properties of a PublishRequest. */
                interface $Properties {

                    /** PublishRequest topic */
                    topic?: (string|null);

                    /** PublishRequest messages */
                    messages?: (google.pubsub.v1.PubsubMessage[]|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a PublishRequest. */
                type $Shape = google.pubsub.v1.PublishRequest.$Properties;
            }

            /**
             * Properties of a PublishResponse.
             * @deprecated Use google.pubsub.v1.PublishResponse.$Properties instead.
             */
            interface IPublishResponse extends google.pubsub.v1.PublishResponse.$Properties {
            }

            /** Represents a PublishResponse. */
            class PublishResponse {

                /**
                 * Constructs a new PublishResponse.
                 * @param [properties] Properties to set
                 */
                constructor(properties?: google.pubsub.v1.PublishResponse.$Properties);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];

                /** PublishResponse messageIds. */
                messageIds: string[];

                /**
                 * Encodes the specified PublishResponse message. Does not implicitly {@link google.pubsub.v1.PublishResponse.verify|verify} messages.
                 * @param message PublishResponse message or plain object to encode
                 * @param [writer] Writer to encode to
                 * @returns Writer
                 */
                static encode(message: google.pubsub.v1.PublishResponse, writer?: $protobuf.Writer): $protobuf.Writer;

                /**
                 * Decodes a PublishResponse message from the specified reader or buffer.
                 * @param reader Reader or buffer to decode from
                 * @param [length] Message length if known beforehand
                 * @returns {google.pubsub.v1.PublishResponse & google.pubsub.v1.PublishResponse.$Shape} PublishResponse
                 * @throws {Error} If the payload is not a reader or valid buffer
                 * @throws {$protobuf.util.ProtocolError} If required fields are missing
                 */
                static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): google.pubsub.v1.PublishResponse & google.pubsub.v1.PublishResponse.$Shape;
            }

            namespace PublishResponse {

                /** Properties of a PublishResponse. */
                interface $Properties {

                    /** PublishResponse messageIds */
                    messageIds?: (string[]|null);

                    /** Unknown fields preserved while decoding when enabled */
                    $unknowns?: Uint8Array[];
                }

                /** Shape of a PublishResponse. */
                type $Shape = google.pubsub.v1.PublishResponse.$Properties;
            }
        }
    }
}

/** Namespace logpb. */
export namespace logpb {

    /**
     * Properties of a ButlerMetadata.
     * @deprecated Use logpb.ButlerMetadata.$Properties instead.
     */
    interface IButlerMetadata extends logpb.ButlerMetadata.$Properties {
    }

    /** Represents a ButlerMetadata. */
    class ButlerMetadata {

        /**
         * Constructs a new ButlerMetadata.
         * @param [properties] Properties to set
         */
        constructor(properties?: logpb.ButlerMetadata.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ButlerMetadata type. */
        type: logpb.ButlerMetadata.ContentType;

        /** ButlerMetadata compression. */
        compression: logpb.ButlerMetadata.Compression;

        /** ButlerMetadata protoVersion. */
        protoVersion: string;

        /**
         * Encodes the specified ButlerMetadata message. Does not implicitly {@link logpb.ButlerMetadata.verify|verify} messages.
         * @param message ButlerMetadata message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logpb.ButlerMetadata, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ButlerMetadata message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logpb.ButlerMetadata & logpb.ButlerMetadata.$Shape} ButlerMetadata
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.ButlerMetadata & logpb.ButlerMetadata.$Shape;
    }

    namespace ButlerMetadata {

        /** Properties of a ButlerMetadata. */
        interface $Properties {

            /** ButlerMetadata type */
            type?: (logpb.ButlerMetadata.ContentType|null);

            /** ButlerMetadata compression */
            compression?: (logpb.ButlerMetadata.Compression|null);

            /** ButlerMetadata protoVersion */
            protoVersion?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ButlerMetadata. */
        type $Shape = logpb.ButlerMetadata.$Properties;

        /** ContentType enum. */
        enum ContentType {

            /** Invalid value */
            Invalid = 0,

            /** ButlerLogBundle value */
            ButlerLogBundle = 1
        }

        /** Compression enum. */
        enum Compression {

            /** NONE value */
            NONE = 0,

            /** ZLIB value */
            ZLIB = 1
        }
    }

    /**
     * Properties of a ButlerLogBundle.
     * @deprecated Use logpb.ButlerLogBundle.$Properties instead.
     */
    interface IButlerLogBundle extends logpb.ButlerLogBundle.$Properties {
    }

    /** Represents a ButlerLogBundle. */
    class ButlerLogBundle {

        /**
         * Constructs a new ButlerLogBundle.
         * @param [properties] Properties to set
         */
        constructor(properties?: logpb.ButlerLogBundle.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ButlerLogBundle deprecatedSource. */
        deprecatedSource: string;

        /** ButlerLogBundle timestamp. */
        timestamp?: (google.protobuf.Timestamp|null);

        /** ButlerLogBundle entries. */
        entries: logpb.ButlerLogBundle.Entry[];

        /** ButlerLogBundle project. */
        project: string;

        /** ButlerLogBundle prefix. */
        prefix: string;

        /** ButlerLogBundle secret. */
        secret: Uint8Array;

        /** ButlerLogBundle status. */
        status?: (logpb.RunStatus|null);

        /**
         * Encodes the specified ButlerLogBundle message. Does not implicitly {@link logpb.ButlerLogBundle.verify|verify} messages.
         * @param message ButlerLogBundle message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logpb.ButlerLogBundle, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ButlerLogBundle message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logpb.ButlerLogBundle & logpb.ButlerLogBundle.$Shape} ButlerLogBundle
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.ButlerLogBundle & logpb.ButlerLogBundle.$Shape;
    }

    namespace ButlerLogBundle {

        /** Properties of a ButlerLogBundle. */
        interface $Properties {

            /** ButlerLogBundle deprecatedSource */
            deprecatedSource?: (string|null);

            /** ButlerLogBundle timestamp */
            timestamp?: (google.protobuf.Timestamp|null);

            /** ButlerLogBundle entries */
            entries?: (logpb.ButlerLogBundle.Entry[]|null);

            /** ButlerLogBundle project */
            project?: (string|null);

            /** ButlerLogBundle prefix */
            prefix?: (string|null);

            /** ButlerLogBundle secret */
            secret?: (Uint8Array|null);

            /** ButlerLogBundle status */
            status?: (logpb.RunStatus|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a ButlerLogBundle. */
        type $Shape = {
          deprecatedSource?: string|null;
          timestamp?: google.protobuf.Timestamp.$Shape|null;
          entries?: logpb.ButlerLogBundle.Entry.$Shape[]|null;
          project?: string|null;
          prefix?: string|null;
          secret?: Uint8Array|null;
          status?: logpb.RunStatus.$Shape|null;
          $unknowns?: Uint8Array[];
        };

        /**
         * Properties of an Entry.
         * @deprecated Use logpb.ButlerLogBundle.Entry.$Properties instead.
         */
        interface IEntry extends logpb.ButlerLogBundle.Entry.$Properties {
        }

        /** Represents an Entry. */
        class Entry {

            /**
             * Constructs a new Entry.
             * @param [properties] Properties to set
             */
            constructor(properties?: logpb.ButlerLogBundle.Entry.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Entry desc. */
            desc?: (logpb.LogStreamDescriptor|null);

            /** Entry deprecatedEntrySecret. */
            deprecatedEntrySecret: Uint8Array;

            /** Entry terminal. */
            terminal: boolean;

            /** Entry terminalIndex. */
            terminalIndex: number;

            /** Entry logs. */
            logs: logpb.LogEntry[];

            /** Entry endedEmpty. */
            endedEmpty: boolean;

            /**
             * Encodes the specified Entry message. Does not implicitly {@link logpb.ButlerLogBundle.Entry.verify|verify} messages.
             * @param message Entry message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logpb.ButlerLogBundle.Entry, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Entry message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logpb.ButlerLogBundle.Entry & logpb.ButlerLogBundle.Entry.$Shape} Entry
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.ButlerLogBundle.Entry & logpb.ButlerLogBundle.Entry.$Shape;
        }

        namespace Entry {

            /** Properties of an Entry. */
            interface $Properties {

                /** Entry desc */
                desc?: (logpb.LogStreamDescriptor|null);

                /** Entry deprecatedEntrySecret */
                deprecatedEntrySecret?: (Uint8Array|null);

                /** Entry terminal */
                terminal?: (boolean|null);

                /** Entry terminalIndex */
                terminalIndex?: (number|null);

                /** Entry logs */
                logs?: (logpb.LogEntry[]|null);

                /** Entry endedEmpty */
                endedEmpty?: (boolean|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Entry. */
            type $Shape = {
              desc?: logpb.LogStreamDescriptor.$Shape|null;
              deprecatedEntrySecret?: Uint8Array|null;
              terminal?: boolean|null;
              terminalIndex?: number|null;
              logs?: logpb.LogEntry.$Shape[]|null;
              endedEmpty?: boolean|null;
              $unknowns?: Uint8Array[];
            };
        }
    }

    /**
     * Properties of a RunStatus.
     * @deprecated Use logpb.RunStatus.$Properties instead.
     */
    interface IRunStatus extends logpb.RunStatus.$Properties {
    }

    /** Represents a RunStatus. */
    class RunStatus {

        /**
         * Constructs a new RunStatus.
         * @param [properties] Properties to set
         */
        constructor(properties?: logpb.RunStatus.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** RunStatus revision. */
        revision: number;

        /** RunStatus command. */
        command: string[];

        /** RunStatus host. */
        host: string;

        /** RunStatus tags. */
        tags: { [k: string]: string };

        /** RunStatus outputStreams. */
        outputStreams: string[];

        /** RunStatus started. */
        started?: (google.protobuf.Timestamp|null);

        /** RunStatus ended. */
        ended?: (google.protobuf.Timestamp|null);

        /** RunStatus exitCode. */
        exitCode: number;

        /** RunStatus signal. */
        signal: string;

        /** RunStatus error. */
        error: string;

        /** RunStatus streams. */
        streams: logpb.RunStatus.StreamEnd[];

        /** RunStatus warning. */
        warning: string;

        /** RunStatus exitUnknown. */
        exitUnknown: boolean;

        /** RunStatus steps. */
        steps: logpb.RunStatus.Step[];

        /** RunStatus omittedSteps. */
        omittedSteps: number;

        /**
         * Encodes the specified RunStatus message. Does not implicitly {@link logpb.RunStatus.verify|verify} messages.
         * @param message RunStatus message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logpb.RunStatus, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a RunStatus message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logpb.RunStatus & logpb.RunStatus.$Shape} RunStatus
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.RunStatus & logpb.RunStatus.$Shape;
    }

    namespace RunStatus {

        /** Properties of a RunStatus. */
        interface $Properties {

            /** RunStatus revision */
            revision?: (number|null);

            /** RunStatus command */
            command?: (string[]|null);

            /** RunStatus host */
            host?: (string|null);

            /** RunStatus tags */
            tags?: ({ [k: string]: string }|null);

            /** RunStatus outputStreams */
            outputStreams?: (string[]|null);

            /** RunStatus started */
            started?: (google.protobuf.Timestamp|null);

            /** RunStatus ended */
            ended?: (google.protobuf.Timestamp|null);

            /** RunStatus exitCode */
            exitCode?: (number|null);

            /** RunStatus signal */
            signal?: (string|null);

            /** RunStatus error */
            error?: (string|null);

            /** RunStatus streams */
            streams?: (logpb.RunStatus.StreamEnd[]|null);

            /** RunStatus warning */
            warning?: (string|null);

            /** RunStatus exitUnknown */
            exitUnknown?: (boolean|null);

            /** RunStatus steps */
            steps?: (logpb.RunStatus.Step[]|null);

            /** RunStatus omittedSteps */
            omittedSteps?: (number|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a RunStatus. */
        type $Shape = logpb.RunStatus.$Properties;

        /**
         * Properties of a StreamEnd.
         * @deprecated Use logpb.RunStatus.StreamEnd.$Properties instead.
         */
        interface IStreamEnd extends logpb.RunStatus.StreamEnd.$Properties {
        }

        /** Represents a StreamEnd. */
        class StreamEnd {

            /**
             * Constructs a new StreamEnd.
             * @param [properties] Properties to set
             */
            constructor(properties?: logpb.RunStatus.StreamEnd.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** StreamEnd name. */
            name: string;

            /** StreamEnd terminalIndex. */
            terminalIndex: number;

            /**
             * Encodes the specified StreamEnd message. Does not implicitly {@link logpb.RunStatus.StreamEnd.verify|verify} messages.
             * @param message StreamEnd message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logpb.RunStatus.StreamEnd, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a StreamEnd message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logpb.RunStatus.StreamEnd & logpb.RunStatus.StreamEnd.$Shape} StreamEnd
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.RunStatus.StreamEnd & logpb.RunStatus.StreamEnd.$Shape;
        }

        namespace StreamEnd {

            /** Properties of a StreamEnd. */
            interface $Properties {

                /** StreamEnd name */
                name?: (string|null);

                /** StreamEnd terminalIndex */
                terminalIndex?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a StreamEnd. */
            type $Shape = logpb.RunStatus.StreamEnd.$Properties;
        }

        /**
         * Properties of a Step.
         * @deprecated Use logpb.RunStatus.Step.$Properties instead.
         */
        interface IStep extends logpb.RunStatus.Step.$Properties {
        }

        /** Represents a Step. */
        class Step {

            /**
             * Constructs a new Step.
             * @param [properties] Properties to set
             */
            constructor(properties?: logpb.RunStatus.Step.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Step name. */
            name: string;

            /** Step exitCode. */
            exitCode: number;

            /** Step command. */
            command: string[];

            /** Step started. */
            started?: (google.protobuf.Timestamp|null);

            /** Step ended. */
            ended?: (google.protobuf.Timestamp|null);

            /** Step signal. */
            signal: string;

            /** Step error. */
            error: string;

            /** Step timeoutMs. */
            timeoutMs: number;

            /** Step timedOut. */
            timedOut: boolean;

            /** Step attempt. */
            attempt: number;

            /** Step streams. */
            streams: string[];

            /**
             * Encodes the specified Step message. Does not implicitly {@link logpb.RunStatus.Step.verify|verify} messages.
             * @param message Step message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logpb.RunStatus.Step, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Step message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logpb.RunStatus.Step & logpb.RunStatus.Step.$Shape} Step
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.RunStatus.Step & logpb.RunStatus.Step.$Shape;
        }

        namespace Step {

            /** Properties of a Step. */
            interface $Properties {

                /** Step name */
                name?: (string|null);

                /** Step exitCode */
                exitCode?: (number|null);

                /** Step command */
                command?: (string[]|null);

                /** Step started */
                started?: (google.protobuf.Timestamp|null);

                /** Step ended */
                ended?: (google.protobuf.Timestamp|null);

                /** Step signal */
                signal?: (string|null);

                /** Step error */
                error?: (string|null);

                /** Step timeoutMs */
                timeoutMs?: (number|null);

                /** Step timedOut */
                timedOut?: (boolean|null);

                /** Step attempt */
                attempt?: (number|null);

                /** Step streams */
                streams?: (string[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Step. */
            type $Shape = logpb.RunStatus.Step.$Properties;
        }
    }

    /** StreamType enum. */
    enum StreamType {

        /** TEXT value */
        TEXT = 0,

        /** BINARY value */
        BINARY = 1,

        /** DATAGRAM value */
        DATAGRAM = 2
    }

    /**
     * Properties of a LogStreamDescriptor.
     * @deprecated Use logpb.LogStreamDescriptor.$Properties instead.
     */
    interface ILogStreamDescriptor extends logpb.LogStreamDescriptor.$Properties {
    }

    /** Represents a LogStreamDescriptor. */
    class LogStreamDescriptor {

        /**
         * Constructs a new LogStreamDescriptor.
         * @param [properties] Properties to set
         */
        constructor(properties?: logpb.LogStreamDescriptor.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** LogStreamDescriptor prefix. */
        prefix: string;

        /** LogStreamDescriptor name. */
        name: string;

        /** LogStreamDescriptor streamType. */
        streamType: logpb.StreamType;

        /** LogStreamDescriptor contentType. */
        contentType: string;

        /** LogStreamDescriptor timestamp. */
        timestamp?: (google.protobuf.Timestamp|null);

        /** LogStreamDescriptor tags. */
        tags: { [k: string]: string };

        /** LogStreamDescriptor binaryFileExt. */
        binaryFileExt: string;

        /**
         * Encodes the specified LogStreamDescriptor message. Does not implicitly {@link logpb.LogStreamDescriptor.verify|verify} messages.
         * @param message LogStreamDescriptor message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logpb.LogStreamDescriptor, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a LogStreamDescriptor message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logpb.LogStreamDescriptor & logpb.LogStreamDescriptor.$Shape} LogStreamDescriptor
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.LogStreamDescriptor & logpb.LogStreamDescriptor.$Shape;
    }

    namespace LogStreamDescriptor {

        /** Properties of a LogStreamDescriptor. */
        interface $Properties {

            /** LogStreamDescriptor prefix */
            prefix?: (string|null);

            /** LogStreamDescriptor name */
            name?: (string|null);

            /** LogStreamDescriptor streamType */
            streamType?: (logpb.StreamType|null);

            /** LogStreamDescriptor contentType */
            contentType?: (string|null);

            /** LogStreamDescriptor timestamp */
            timestamp?: (google.protobuf.Timestamp|null);

            /** LogStreamDescriptor tags */
            tags?: ({ [k: string]: string }|null);

            /** LogStreamDescriptor binaryFileExt */
            binaryFileExt?: (string|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a LogStreamDescriptor. */
        type $Shape = logpb.LogStreamDescriptor.$Properties;
    }

    /**
     * Properties of a Text.
     * @deprecated Use logpb.Text.$Properties instead.
     */
    interface IText extends logpb.Text.$Properties {
    }

    /** Represents a Text. */
    class Text {

        /**
         * Constructs a new Text.
         * @param [properties] Properties to set
         */
        constructor(properties?: logpb.Text.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Text lines. */
        lines: logpb.Text.Line[];

        /**
         * Encodes the specified Text message. Does not implicitly {@link logpb.Text.verify|verify} messages.
         * @param message Text message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logpb.Text, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Text message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logpb.Text & logpb.Text.$Shape} Text
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.Text & logpb.Text.$Shape;
    }

    namespace Text {

        /** Properties of a Text. */
        interface $Properties {

            /** Text lines */
            lines?: (logpb.Text.Line[]|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Text. */
        type $Shape = logpb.Text.$Properties;

        /**
         * Properties of a Line.
         * @deprecated Use logpb.Text.Line.$Properties instead.
         */
        interface ILine extends logpb.Text.Line.$Properties {
        }

        /** Represents a Line. */
        class Line {

            /**
             * Constructs a new Line.
             * @param [properties] Properties to set
             */
            constructor(properties?: logpb.Text.Line.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Line value. */
            value: Uint8Array;

            /** Line delimiter. */
            delimiter: string;

            /**
             * Encodes the specified Line message. Does not implicitly {@link logpb.Text.Line.verify|verify} messages.
             * @param message Line message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logpb.Text.Line, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Line message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logpb.Text.Line & logpb.Text.Line.$Shape} Line
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.Text.Line & logpb.Text.Line.$Shape;
        }

        namespace Line {

            /** Properties of a Line. */
            interface $Properties {

                /** Line value */
                value?: (Uint8Array|null);

                /** Line delimiter */
                delimiter?: (string|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Line. */
            type $Shape = logpb.Text.Line.$Properties;
        }
    }

    /**
     * Properties of a Binary.
     * @deprecated Use logpb.Binary.$Properties instead.
     */
    interface IBinary extends logpb.Binary.$Properties {
    }

    /** Represents a Binary. */
    class Binary {

        /**
         * Constructs a new Binary.
         * @param [properties] Properties to set
         */
        constructor(properties?: logpb.Binary.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Binary data. */
        data: Uint8Array;

        /**
         * Encodes the specified Binary message. Does not implicitly {@link logpb.Binary.verify|verify} messages.
         * @param message Binary message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logpb.Binary, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Binary message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logpb.Binary & logpb.Binary.$Shape} Binary
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.Binary & logpb.Binary.$Shape;
    }

    namespace Binary {

        /** Properties of a Binary. */
        interface $Properties {

            /** Binary data */
            data?: (Uint8Array|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Binary. */
        type $Shape = logpb.Binary.$Properties;
    }

    /**
     * Properties of a Datagram.
     * @deprecated Use logpb.Datagram.$Properties instead.
     */
    interface IDatagram extends logpb.Datagram.$Properties {
    }

    /** Represents a Datagram. */
    class Datagram {

        /**
         * Constructs a new Datagram.
         * @param [properties] Properties to set
         */
        constructor(properties?: logpb.Datagram.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Datagram data. */
        data: Uint8Array;

        /** Datagram partial. */
        partial?: (logpb.Datagram.Partial|null);

        /**
         * Encodes the specified Datagram message. Does not implicitly {@link logpb.Datagram.verify|verify} messages.
         * @param message Datagram message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logpb.Datagram, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Datagram message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logpb.Datagram & logpb.Datagram.$Shape} Datagram
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.Datagram & logpb.Datagram.$Shape;
    }

    namespace Datagram {

        /** Properties of a Datagram. */
        interface $Properties {

            /** Datagram data */
            data?: (Uint8Array|null);

            /** Datagram partial */
            partial?: (logpb.Datagram.Partial|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Datagram. */
        type $Shape = logpb.Datagram.$Properties;

        /**
         * Properties of a Partial.
         * @deprecated Use logpb.Datagram.Partial.$Properties instead.
         */
        interface IPartial extends logpb.Datagram.Partial.$Properties {
        }

        /** Represents a Partial. */
        class Partial {

            /**
             * Constructs a new Partial.
             * @param [properties] Properties to set
             */
            constructor(properties?: logpb.Datagram.Partial.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Partial index. */
            index: number;

            /** Partial size. */
            size: number;

            /** Partial last. */
            last: boolean;

            /**
             * Encodes the specified Partial message. Does not implicitly {@link logpb.Datagram.Partial.verify|verify} messages.
             * @param message Partial message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logpb.Datagram.Partial, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Partial message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logpb.Datagram.Partial & logpb.Datagram.Partial.$Shape} Partial
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.Datagram.Partial & logpb.Datagram.Partial.$Shape;
        }

        namespace Partial {

            /** Properties of a Partial. */
            interface $Properties {

                /** Partial index */
                index?: (number|null);

                /** Partial size */
                size?: (number|null);

                /** Partial last */
                last?: (boolean|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Partial. */
            type $Shape = logpb.Datagram.Partial.$Properties;
        }
    }

    /**
     * Properties of a Dropped.
     * @deprecated Use logpb.Dropped.$Properties instead.
     */
    interface IDropped extends logpb.Dropped.$Properties {
    }

    /** Represents a Dropped. */
    class Dropped {

        /**
         * Constructs a new Dropped.
         * @param [properties] Properties to set
         */
        constructor(properties?: logpb.Dropped.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Dropped bytes. */
        bytes: number;

        /** Dropped lines. */
        lines: number;

        /**
         * Encodes the specified Dropped message. Does not implicitly {@link logpb.Dropped.verify|verify} messages.
         * @param message Dropped message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logpb.Dropped, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Dropped message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logpb.Dropped & logpb.Dropped.$Shape} Dropped
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.Dropped & logpb.Dropped.$Shape;
    }

    namespace Dropped {

        /** Properties of a Dropped. */
        interface $Properties {

            /** Dropped bytes */
            bytes?: (number|null);

            /** Dropped lines */
            lines?: (number|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Dropped. */
        type $Shape = logpb.Dropped.$Properties;
    }

    /**
     * Properties of a Gap.
     * @deprecated Use logpb.Gap.$Properties instead.
     */
    interface IGap extends logpb.Gap.$Properties {
    }

    /** Represents a Gap. */
    class Gap {

        /**
         * Constructs a new Gap.
         * @param [properties] Properties to set
         */
        constructor(properties?: logpb.Gap.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Gap firstIndex. */
        firstIndex: number;

        /** Gap entryCount. */
        entryCount?: (number|null);

        /** Gap damaged. */
        damaged: boolean;

        /**
         * Encodes the specified Gap message. Does not implicitly {@link logpb.Gap.verify|verify} messages.
         * @param message Gap message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logpb.Gap, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Gap message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logpb.Gap & logpb.Gap.$Shape} Gap
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.Gap & logpb.Gap.$Shape;
    }

    namespace Gap {

        /** Properties of a Gap. */
        interface $Properties {

            /** Gap firstIndex */
            firstIndex?: (number|null);

            /** Gap entryCount */
            entryCount?: (number|null);

            /** Gap damaged */
            damaged?: (boolean|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Gap. */
        type $Shape = logpb.Gap.$Properties;
    }

    /**
     * Properties of a LogEntry.
     * @deprecated Use logpb.LogEntry.$Properties instead.
     */
    interface ILogEntry extends logpb.LogEntry.$Properties {
    }

    /** Represents a LogEntry. */
    class LogEntry {

        /**
         * Constructs a new LogEntry.
         * @param [properties] Properties to set
         */
        constructor(properties?: logpb.LogEntry.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** LogEntry timeOffset. */
        timeOffset?: (google.protobuf.Duration|null);

        /** LogEntry prefixIndex. */
        prefixIndex: number;

        /** LogEntry streamIndex. */
        streamIndex: number;

        /** LogEntry sequence. */
        sequence: number;

        /** LogEntry text. */
        text?: (logpb.Text|null);

        /** LogEntry binary. */
        binary?: (logpb.Binary|null);

        /** LogEntry datagram. */
        datagram?: (logpb.Datagram|null);

        /** LogEntry dropped. */
        dropped?: (logpb.Dropped|null);

        /** LogEntry content. */
        content?: ("text"|"binary"|"datagram");

        /**
         * Encodes the specified LogEntry message. Does not implicitly {@link logpb.LogEntry.verify|verify} messages.
         * @param message LogEntry message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logpb.LogEntry, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a LogEntry message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logpb.LogEntry & logpb.LogEntry.$Shape} LogEntry
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.LogEntry & logpb.LogEntry.$Shape;
    }

    namespace LogEntry {

        /** Properties of a LogEntry. */
        interface $Properties {

            /** LogEntry timeOffset */
            timeOffset?: (google.protobuf.Duration|null);

            /** LogEntry prefixIndex */
            prefixIndex?: (number|null);

            /** LogEntry streamIndex */
            streamIndex?: (number|null);

            /** LogEntry sequence */
            sequence?: (number|null);

            /** LogEntry text */
            text?: (logpb.Text|null);

            /** LogEntry binary */
            binary?: (logpb.Binary|null);

            /** LogEntry datagram */
            datagram?: (logpb.Datagram|null);

            /** LogEntry dropped */
            dropped?: (logpb.Dropped|null);

            /** LogEntry content */
            content?: ("text"|"binary"|"datagram");

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Narrowed shape of a LogEntry. */
        type $Shape = {
          timeOffset?: google.protobuf.Duration.$Shape|null;
          prefixIndex?: number|null;
          streamIndex?: number|null;
          sequence?: number|null;
          text?: logpb.Text.$Shape|null;
          binary?: logpb.Binary.$Shape|null;
          datagram?: logpb.Datagram.$Shape|null;
          dropped?: logpb.Dropped.$Shape|null;
          $unknowns?: Uint8Array[];
        } & (
          ({ content?: undefined; text?: null; binary?: null; datagram?: null }|{ content?: "text"; text: logpb.Text.$Shape; binary?: null; datagram?: null }|{ content?: "binary"; text?: null; binary: logpb.Binary.$Shape; datagram?: null }|{ content?: "datagram"; text?: null; binary?: null; datagram: logpb.Datagram.$Shape })
        );
    }

    /**
     * Properties of a LogIndex.
     * @deprecated Use logpb.LogIndex.$Properties instead.
     */
    interface ILogIndex extends logpb.LogIndex.$Properties {
    }

    /** Represents a LogIndex. */
    class LogIndex {

        /**
         * Constructs a new LogIndex.
         * @param [properties] Properties to set
         */
        constructor(properties?: logpb.LogIndex.$Properties);

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** LogIndex desc. */
        desc?: (logpb.LogStreamDescriptor|null);

        /** LogIndex entries. */
        entries: logpb.LogIndex.Entry[];

        /** LogIndex lastPrefixIndex. */
        lastPrefixIndex: number;

        /** LogIndex lastStreamIndex. */
        lastStreamIndex: number;

        /** LogIndex logEntryCount. */
        logEntryCount: number;

        /**
         * Encodes the specified LogIndex message. Does not implicitly {@link logpb.LogIndex.verify|verify} messages.
         * @param message LogIndex message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: logpb.LogIndex, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a LogIndex message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {logpb.LogIndex & logpb.LogIndex.$Shape} LogIndex
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.LogIndex & logpb.LogIndex.$Shape;
    }

    namespace LogIndex {

        /** Properties of a LogIndex. */
        interface $Properties {

            /** LogIndex desc */
            desc?: (logpb.LogStreamDescriptor|null);

            /** LogIndex entries */
            entries?: (logpb.LogIndex.Entry[]|null);

            /** LogIndex lastPrefixIndex */
            lastPrefixIndex?: (number|null);

            /** LogIndex lastStreamIndex */
            lastStreamIndex?: (number|null);

            /** LogIndex logEntryCount */
            logEntryCount?: (number|null);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a LogIndex. */
        type $Shape = logpb.LogIndex.$Properties;

        /**
         * Properties of an Entry.
         * @deprecated Use logpb.LogIndex.Entry.$Properties instead.
         */
        interface IEntry extends logpb.LogIndex.Entry.$Properties {
        }

        /** Represents an Entry. */
        class Entry {

            /**
             * Constructs a new Entry.
             * @param [properties] Properties to set
             */
            constructor(properties?: logpb.LogIndex.Entry.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Entry offset. */
            offset: number;

            /** Entry sequence. */
            sequence: number;

            /** Entry prefixIndex. */
            prefixIndex: number;

            /** Entry streamIndex. */
            streamIndex: number;

            /** Entry timeOffset. */
            timeOffset?: (google.protobuf.Duration|null);

            /**
             * Encodes the specified Entry message. Does not implicitly {@link logpb.LogIndex.Entry.verify|verify} messages.
             * @param message Entry message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: logpb.LogIndex.Entry, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Entry message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {logpb.LogIndex.Entry & logpb.LogIndex.Entry.$Shape} Entry
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): logpb.LogIndex.Entry & logpb.LogIndex.Entry.$Shape;
        }

        namespace Entry {

            /** Properties of an Entry. */
            interface $Properties {

                /** Entry offset */
                offset?: (number|null);

                /** Entry sequence */
                sequence?: (number|null);

                /** Entry prefixIndex */
                prefixIndex?: (number|null);

                /** Entry streamIndex */
                streamIndex?: (number|null);

                /** Entry timeOffset */
                timeOffset?: (google.protobuf.Duration|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Entry. */
            type $Shape = logpb.LogIndex.Entry.$Properties;
        }
    }
}

/** Namespace luci. */
export namespace luci {

    /** Namespace prpc. */
    namespace prpc {

        /**
         * Properties of an ErrorDetails.
         * @deprecated Use luci.prpc.ErrorDetails.$Properties instead.
         */
        interface IErrorDetails extends luci.prpc.ErrorDetails.$Properties {
        }

        /** Represents an ErrorDetails. */
        class ErrorDetails {

            /**
             * Constructs a new ErrorDetails.
             * @param [properties] Properties to set
             */
            constructor(properties?: luci.prpc.ErrorDetails.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** ErrorDetails responseTooBig. */
            responseTooBig?: (luci.prpc.ResponseTooBig|null);

            /** ErrorDetails error. */
            error?: "responseTooBig";

            /**
             * Encodes the specified ErrorDetails message. Does not implicitly {@link luci.prpc.ErrorDetails.verify|verify} messages.
             * @param message ErrorDetails message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: luci.prpc.ErrorDetails, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an ErrorDetails message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {luci.prpc.ErrorDetails & luci.prpc.ErrorDetails.$Shape} ErrorDetails
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): luci.prpc.ErrorDetails & luci.prpc.ErrorDetails.$Shape;
        }

        namespace ErrorDetails {

            /** Properties of an ErrorDetails. */
            interface $Properties {

                /** ErrorDetails responseTooBig */
                responseTooBig?: (luci.prpc.ResponseTooBig|null);

                /** ErrorDetails error */
                error?: "responseTooBig";

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Narrowed shape of an ErrorDetails. */
            type $Shape = {
              responseTooBig?: luci.prpc.ResponseTooBig.$Shape|null;
              $unknowns?: Uint8Array[];
            } & (
              ({ error?: undefined; responseTooBig?: null }|{ error?: "responseTooBig"; responseTooBig: luci.prpc.ResponseTooBig.$Shape })
            );
        }

        /**
         * Properties of a ResponseTooBig.
         * @deprecated Use luci.prpc.ResponseTooBig.$Properties instead.
         */
        interface IResponseTooBig extends luci.prpc.ResponseTooBig.$Properties {
        }

        /** Represents a ResponseTooBig. */
        class ResponseTooBig {

            /**
             * Constructs a new ResponseTooBig.
             * @param [properties] Properties to set
             */
            constructor(properties?: luci.prpc.ResponseTooBig.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** ResponseTooBig responseSize. */
            responseSize: number;

            /** ResponseTooBig responseLimit. */
            responseLimit: number;

            /**
             * Encodes the specified ResponseTooBig message. Does not implicitly {@link luci.prpc.ResponseTooBig.verify|verify} messages.
             * @param message ResponseTooBig message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: luci.prpc.ResponseTooBig, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a ResponseTooBig message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {luci.prpc.ResponseTooBig & luci.prpc.ResponseTooBig.$Shape} ResponseTooBig
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): luci.prpc.ResponseTooBig & luci.prpc.ResponseTooBig.$Shape;
        }

        namespace ResponseTooBig {

            /** Properties of a ResponseTooBig. */
            interface $Properties {

                /** ResponseTooBig responseSize */
                responseSize?: (number|null);

                /** ResponseTooBig responseLimit */
                responseLimit?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a ResponseTooBig. */
            type $Shape = luci.prpc.ResponseTooBig.$Properties;
        }
    }
}
