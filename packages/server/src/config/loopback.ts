export const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(?=(:\d+)?$)/i;
