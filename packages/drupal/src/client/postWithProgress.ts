/** Posts as `fetch` does, but tells how much is sent, which `fetch` cannot. */
export function postWithProgress(url: URL, init: RequestInit, onProgress: (fraction: number) => void) {
  return new Promise<Response>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.responseType = 'blob';
    request.withCredentials = init.credentials === 'include';
    new Headers(init.headers).forEach((value, name) => request.setRequestHeader(name, value));
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / (total || 1));
    request.onerror = request.onabort = () => reject(new TypeError('The upload failed.'));
    request.onload = () => {
      const lines = request.getAllResponseHeaders().trim().split('\r\n');
      const headers = lines.map((line) => line.split(/: (.*)/, 2) as [string, string]);
      // It follows redirects unasked. What it finds there is not the site's reply.
      if (request.responseURL !== url.href) resolve(Response.redirect(request.responseURL));
      else resolve(new Response(request.status === 204 ? null : request.response, { status: request.status, headers }));
    };
    init.signal?.addEventListener('abort', () => request.abort());
    request.send(init.body as FormData);
  });
}
