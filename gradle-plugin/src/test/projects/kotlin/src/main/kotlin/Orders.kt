package shop

import dev.errc.annotation.Error
import dev.errc.annotation.ErrorCatalog
import dev.errc.annotation.ErrorDomain
import dev.errc.annotation.Export

@ErrorDomain(locales = ["de"])
interface OrderErrors {
    @Error(code = 1, message = "Order {id} is paid")
    fun paid(id: Long)
}

@ErrorCatalog(domains = [OrderErrors::class, StorageErrors::class], exports = [Export.TYPESCRIPT])
interface OrderCatalog

fun pay(id: Long): Nothing = throw OrderException.Paid(id)
