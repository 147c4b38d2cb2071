import { WriteBackError } from "@trexkit/api-client/write-back";
import { defineMessages, type Explanation, explainFailure } from "@trexkit/ui/core";
import { readOnlyText } from "./read-only-text";

const t = defineMessages({
  unreachable: {
    en: "No answer from {host}",
    de: "Keine Antwort von {host}",
    fr: "Aucune réponse de {host}",
    es: "{host} no responde",
    ja: "{host} から応答がありません",
  },
  unreachableHint: {
    en: "Check your connection and try again. If it lasts, ask your admin whether the server is running and allows requests from {origin}.",
    de: "Prüfen Sie Ihre Verbindung und versuchen Sie es erneut. Hält es an, fragen Sie Ihren Administrator, ob der Server läuft und Anfragen von {origin} zulässt.",
    fr: "Vérifiez votre connexion et réessayez. Si cela persiste, demandez à votre administrateur si le serveur fonctionne et accepte les requêtes de {origin}.",
    es: "Compruebe su conexión y vuelva a intentarlo. Si continúa, pregunte a su administrador si el servidor está en marcha y admite solicitudes de {origin}.",
    ja: "接続を確認して再試行してください。続く場合は、サーバーが稼働していて {origin} からの要求を許可しているか管理者に確認してください。",
  },
  busy: {
    en: "The server is not available just now",
    de: "Der Server ist gerade nicht verfügbar",
    fr: "Le serveur est momentanément indisponible",
    es: "El servidor no está disponible en este momento",
    ja: "現在サーバーを利用できません",
  },
  wait: {
    en: "Wait a moment and try again.",
    de: "Warten Sie kurz und versuchen Sie es erneut.",
    fr: "Patientez un instant, puis réessayez.",
    es: "Espere un momento y vuelva a intentarlo.",
    ja: "しばらく待ってから再試行してください。",
  },
  throttled: {
    en: "Too many attempts",
    de: "Zu viele Versuche",
    fr: "Trop de tentatives",
    es: "Demasiados intentos",
    ja: "試行回数が多すぎます",
  },
  loginFailed: {
    en: "The user name or password is wrong.",
    de: "Benutzername oder Kennwort ist falsch.",
    fr: "Le nom d’utilisateur ou le mot de passe est incorrect.",
    es: "El nombre de usuario o la contraseña no son correctos.",
    ja: "ユーザー名またはパスワードが違います。",
  },
  expired: {
    en: "Your sign-in has expired",
    de: "Ihre Anmeldung ist abgelaufen",
    fr: "Votre session a expiré",
    es: "Su sesión ha caducado",
    ja: "サインインの有効期限が切れました",
  },
  expiredHint: {
    en: "Sign in again, then try once more.",
    de: "Melden Sie sich erneut an und versuchen Sie es noch einmal.",
    fr: "Reconnectez-vous, puis réessayez.",
    es: "Vuelva a iniciar sesión e inténtelo de nuevo.",
    ja: "もう一度サインインしてから再試行してください。",
  },
  forbidden: {
    en: "You are not allowed to do this",
    de: "Dazu sind Sie nicht berechtigt",
    fr: "Vous n’êtes pas autorisé à le faire",
    es: "No tiene permiso para hacer esto",
    ja: "この操作は許可されていません",
  },
  noAccess: {
    en: "You have no access to this dataset",
    de: "Sie haben keinen Zugriff auf diesen Datenbestand",
    fr: "Vous n’avez pas accès à ce jeu de données",
    es: "No tiene acceso a este conjunto de datos",
    ja: "このデータセットへのアクセス権がありません",
  },
  noAccessHint: {
    en: "Ask its owner, {owner}, or an admin.",
    de: "Wenden Sie sich an den Besitzer, {owner}, oder an einen Administrator.",
    fr: "Adressez-vous à son propriétaire, {owner}, ou à un administrateur.",
    es: "Pídalo a su propietario, {owner}, o a un administrador.",
    ja: "所有者の {owner} さん、または管理者に依頼してください。",
  },
  noDataset: {
    en: "The dataset is not on this server, or has been archived",
    de: "Der Datenbestand ist nicht auf diesem Server oder wurde archiviert",
    fr: "Le jeu de données n’est pas sur ce serveur ou a été archivé",
    es: "El conjunto de datos no está en este servidor o se ha archivado",
    ja: "データセットがこのサーバーにないか、アーカイブされています",
  },
  refused: {
    en: "The server refused this",
    de: "Der Server hat dies abgelehnt",
    fr: "Le serveur a refusé",
    es: "El servidor lo ha rechazado",
    ja: "サーバーに拒否されました",
  },
});

/** Words a failure of the server, or of Tableau, for the viewer. */
export function explainServerError(error: unknown, host: string): Explanation {
  if (!(error instanceof WriteBackError)) return explainFailure(error);
  const { status, code, message } = error;
  if (status === 0 || code === "ERR_BAD_RESPONSE") {
    const detail = t("unreachableHint", { origin: location.origin });
    return { title: t("unreachable", { host }), detail, remedy: "retry" };
  }
  if (code === "ERR_LOGIN_FAILED") return { title: t("loginFailed") };
  if (code === "ERR_WIDGET_NOT_FOUND") return { title: t("noDataset"), remedy: "configure" };
  if (status === 401) return { title: t("expired"), detail: t("expiredHint") };
  if (error.details?.readOnly) return { title: readOnlyText(error.details.readOnly) };
  const owner = error.details?.owner;
  if (owner) return { title: t("noAccess"), detail: t("noAccessHint", { owner }), remedy: "retry" };
  if (status === 403) return { title: t("forbidden"), detail: message, remedy: "retry" };
  if (status === 429) return { title: t("throttled"), detail: t("wait"), remedy: "retry" };
  if (status >= 500) return { title: t("busy"), detail: `${t("wait")} (${message})`, remedy: "retry" };
  // The message of several bad changes goes on to tell a programmer where the others are.
  const change = error.details?.problems?.find(({ record }) => record !== undefined);
  return { title: t("refused"), detail: change?.message ?? message };
}
