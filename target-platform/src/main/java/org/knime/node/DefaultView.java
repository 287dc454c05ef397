package org.knime.node;

import java.util.function.Function;
import org.knime.core.webui.page.Page;

public final class DefaultView {
    public interface RequireViewParameters {
        RequireDescription withoutParameters();
    }

    public interface RequireDescription {
        RequirePage description(String text);
    }

    public interface RequirePage {
        DefaultView page(Function<Page.RequireFromFileOrString, Page> page);
    }
}
