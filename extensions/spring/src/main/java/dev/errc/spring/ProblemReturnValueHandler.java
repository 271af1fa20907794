package dev.errc.spring;

import static java.util.Objects.requireNonNull;

import dev.errc.Problem;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Sends a {@link Problem} from an MVC method without {@code @ResponseBody}, which Spring would give
 * to a view.
 */
record ProblemReturnValueHandler(ServletResponder responder)
    implements HandlerMethodReturnValueHandler {
  @Override
  public boolean supportsReturnType(MethodParameter type) {
    return type.getParameterType() == Problem.class;
  }

  @Override
  public void handleReturnValue(
      @Nullable Object value,
      MethodParameter type,
      ModelAndViewContainer view,
      NativeWebRequest request) {
    view.setRequestHandled(true);
    if (value instanceof Problem problem) {
      responder.sendReturned(
          problem,
          requireNonNull(request.getNativeRequest(HttpServletRequest.class)),
          requireNonNull(request.getNativeResponse(HttpServletResponse.class)));
    }
  }
}
