import type { SignInFailure } from "@trexkit/contract";

/** The server's window and the page that opened it tell of a failure in the same words. */
export const SIGN_IN_FAILURE_TEXT: Record<
  SignInFailure | "failed",
  Record<"en" | "de" | "fr" | "es" | "ja", string>
> = {
  failed: {
    en: "Sign-in failed",
    de: "Anmeldung fehlgeschlagen",
    fr: "Échec de la connexion",
    es: "No se ha podido iniciar sesión",
    ja: "サインインできませんでした",
  },
  denied: {
    en: "The sign-in was cancelled, or the sign-in service refused it.",
    de: "Die Anmeldung wurde abgebrochen oder vom Anmeldedienst abgelehnt.",
    fr: "La connexion a été annulée, ou le service de connexion l’a refusée.",
    es: "Se ha cancelado el inicio de sesión o el servicio lo ha rechazado.",
    ja: "サインインがキャンセルされたか、サインイン サービスに拒否されました。",
  },
  unreachable: {
    en: "The sign-in service cannot be reached. If this lasts, tell your admin.",
    de: "Der Anmeldedienst ist nicht erreichbar. Hält das an, informieren Sie Ihren Administrator.",
    fr: "Le service de connexion est injoignable. Si cela persiste, prévenez votre administrateur.",
    es: "No se puede contactar con el servicio de inicio de sesión. Si continúa, avise a su administrador.",
    ja: "サインイン サービスに接続できません。続く場合は管理者に連絡してください。",
  },
  invalid: {
    en: "The sign-in service’s answer could not be accepted. Your admin can find the cause in the server’s log.",
    de: "Die Antwort des Anmeldedienstes wurde nicht akzeptiert. Ihr Administrator findet die Ursache im Serverprotokoll.",
    fr: "La réponse du service de connexion n’a pas été acceptée. Votre administrateur en trouvera la cause dans le journal du serveur.",
    es: "No se ha aceptado la respuesta del servicio de inicio de sesión. Su administrador encontrará la causa en el registro del servidor.",
    ja: "サインイン サービスの応答を受け付けられませんでした。原因は管理者がサーバーのログで確認できます。",
  },
  "not-allowed": {
    en: "Your account has no access to this site. Ask your admin for it.",
    de: "Ihr Konto hat keinen Zugriff auf diese Site. Wenden Sie sich an Ihren Administrator.",
    fr: "Votre compte n’a pas accès à ce site. Adressez-vous à votre administrateur.",
    es: "Su cuenta no tiene acceso a este sitio. Solicítelo a su administrador.",
    ja: "このアカウントにはこのサイトへのアクセス権がありません。管理者に依頼してください。",
  },
  expired: {
    en: "This sign-in has expired or was already used.",
    de: "Diese Anmeldung ist abgelaufen oder wurde bereits verwendet.",
    fr: "Cette connexion a expiré ou a déjà été utilisée.",
    es: "Este inicio de sesión ha caducado o ya se ha utilizado.",
    ja: "このサインインは期限切れか、すでに使用されています。",
  },
  throttled: {
    en: "There have been too many attempts. Wait five minutes.",
    de: "Es gab zu viele Versuche. Warten Sie fünf Minuten.",
    fr: "Il y a eu trop de tentatives. Patientez cinq minutes.",
    es: "Ha habido demasiados intentos. Espere cinco minutos.",
    ja: "試行回数が多すぎます。5 分お待ちください。",
  },
};
